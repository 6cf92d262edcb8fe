import { domainOfType, formatCardinality, intersectDomains, OPEN_DOMAIN } from '@/core/model';
import { intersectCardinalities, resolveProperty } from '@/core/model';
import type { EffectiveProperty, Property, SourceRange } from '@/core/model';
import { withArticle } from './checker';
import type { Checker } from './checker';
import { checkBackfill, checkCardinality, checkConstraints } from './constraints';
import { checkValueTypeRef, hasConstraints } from './constraints';
import { isUntyped } from './value-types';

function describeType({ shared, domain }: EffectiveProperty): string {
  return shared ? 'shared' : withArticle(domain.typeName ?? domain.base ?? '');
}

/** Two declarations of one property that meet in a type must be able to hold together. */
export function checkCompatible(
  checker: Checker,
  far: EffectiveProperty,
  near: EffectiveProperty,
  range: SourceRange,
): void {
  const conflict = (code: string, there: string, here: string): void => {
    const message = `\`${near.name}\` is ${there} in \`${far.declaredOn}\`, but ${here} in \`${near.declaredOn}\`. Make them agree.`;
    checker.error(code, message, range);
  };
  const { min, max } = intersectCardinalities(far.cardinality, near.cardinality);
  const [farCount, nearCount] = [far, near].map(
    (one) => `\`${formatCardinality(one.cardinality)}\``,
  );
  const areValid = [far, near].every(
    ({ cardinality }) => cardinality.min <= (cardinality.max ?? Infinity),
  );
  if (far.domain.base && near.domain.base && far.domain.base !== near.domain.base) {
    conflict('conflicting-type', describeType(far), describeType(near));
  } else if (far.ordered !== near.ordered) {
    conflict(
      'conflicting-order',
      far.ordered ? 'a list' : 'no list',
      near.ordered ? 'a list' : 'no list',
    );
  } else if (max !== null && min > max && areValid)
    conflict('invalid-cardinality', farCount!, nearCount!);
}

function checkType(checker: Checker, property: Property, effective: EffectiveProperty): void {
  const { name, nameRange, shared, type, constraints, key, unique } = property;
  if (type) checkValueTypeRef(checker, type);
  // Its base type can only have come from a shared property that exists.
  const isResolved =
    effective.declaration === property && effective.domain.base && !effective.abstract;
  if (!shared || isResolved) return;
  const source = checker.model.sharedProperties.get(name);
  if (!source) checker.require({ name, range: nameRange }, ['sharedProperty']);
  else if (source.declaration.abstract && (key || unique || hasConstraints(constraints))) {
    const message = `\`${name}\` has no value type, so it cannot be constrained. Give it one.`;
    if (isUntyped(checker, source)) checker.error('missing-type', message, nameRange);
  }
}

/** One declaration. `far` is the inherited property that it restates, if any. */
export function checkProperty(
  checker: Checker,
  property: Property,
  effective: EffectiveProperty,
  far?: EffectiveProperty,
): void {
  const { model } = checker;
  const { name, nameRange, constraints } = property;
  checkType(checker, property, effective);
  checkCardinality(checker, property.cardinality, nameRange);
  if (property.distinct && !property.ordered) {
    const message = `Only a list can be distinct: the values of \`${name}\` never repeat anyway. Remove \`distinct\`, or make it a list.`;
    checker.error('invalid-constraint', message, nameRange);
  }
  if (far)
    checkCompatible(
      checker,
      far,
      resolveProperty(model, property, effective.declaredOn),
      nameRange,
    );
  if (hasConstraints(constraints)) {
    const own = property.shared
      ? (model.sharedProperties.get(name)?.domain ?? OPEN_DOMAIN)
      : domainOfType(model.schema, property.type);
    const reported = checker.diagnostics.length;
    checkConstraints(checker, constraints, own, nameRange);
    // TypeDB lets a subtype state a wider constraint, and goes on enforcing the inherited one.
    if (far && checker.diagnostics.length === reported) {
      checkConstraints(
        checker.lenient(),
        constraints,
        intersectDomains(own, far.domain),
        nameRange,
      );
    }
  }
  checkBackfill(checker, property, effective.domain);
}

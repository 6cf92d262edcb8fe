import {
  BASE_TYPES,
  baseTypeNamed,
  domainOfType,
  intersectDomains,
  OPEN_DOMAIN,
} from '@/core/model';
import type { EffectiveSharedProperty, Struct, ValueType } from '@/core/model';
import { withArticle } from './checker';
import type { Checker } from './checker';
import { checkBackfill, checkConstraints, checkValueTypeRef, hasConstraints } from './constraints';
import { checkParent } from './hierarchy';

export function checkValueType(
  checker: Checker,
  { name, nameRange, base, constraints }: ValueType,
): void {
  if (baseTypeNamed(name) === name) {
    checker.error(
      'duplicate-definition',
      `\`${name}\` is a base type. Choose another name.`,
      nameRange,
    );
  }
  const named = baseTypeNamed(base.name);
  if (named) checkConstraints(checker, constraints, { base: named, patterns: [] }, nameRange);
  else checker.undefinedName(base, BASE_TYPES, 'is not a base type');
}

export function checkStruct(
  checker: Checker,
  { name, nameRange, fields, incomplete }: Struct,
): void {
  if (fields.length === 0 && !incomplete) {
    checker.error('missing-field', `The struct \`${name}\` has no fields. Give it one.`, nameRange);
  }
  checker.distinct(fields, (field) => field.nameRange, name);
  for (const field of fields) checkValueTypeRef(checker, field.type);
}

/** Whether it has no type although nothing else is wrong with it or its ancestors. */
export function isUntyped(checker: Checker, property: EffectiveSharedProperty): boolean {
  if (property.domain.base) return false;
  const declared = checker.model.schema.elements.sharedProperty;
  const lineage = [property.name, ...property.ancestors].map((name) => declared.get(name)!);
  return !lineage.at(-1)!.parent && lineage.every(({ type, incomplete }) => !type && !incomplete);
}

export function checkSharedProperty(checker: Checker, property: EffectiveSharedProperty): void {
  const { name, nameRange, type, constraints, abstract } = property.declaration;
  const { schema, sharedProperties } = checker.model;
  const parent = checkParent(checker, property, sharedProperties);
  const inherited = parent?.domain ?? OPEN_DOMAIN;
  const own = domainOfType(schema, type);
  if (type) checkValueTypeRef(checker, type);
  const isOtherStruct = own.base === 'json' && own.typeName !== inherited.typeName;
  if (type && own.base && inherited.base && (own.base !== inherited.base || isOtherStruct)) {
    const message = `\`${name}\` cannot be ${withArticle(type.name)}, since its parent \`${parent?.name}\` is ${withArticle(inherited.typeName ?? inherited.base)}. Remove the type, or the parent.`;
    checker.error('conflicting-type', message, type.range);
  }
  const isConstrained = hasConstraints(constraints);
  if ((!abstract || isConstrained) && isUntyped(checker, property)) {
    const advice = isConstrained
      ? 'Its constraints need one.'
      : 'Give it one, or make it abstract.';
    checker.error('missing-type', `\`${name}\` has no value type. ${advice}`, nameRange);
  }
  if (isConstrained) {
    checkConstraints(
      checker,
      constraints,
      type ? intersectDomains(own, inherited) : inherited,
      nameRange,
    );
  }
  checkBackfill(checker, property.declaration, property.domain);
}

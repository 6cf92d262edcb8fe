import { BASE_TYPES, baseTypeNamed, compareValues, formatCardinality } from '@/core/model';
import type { Backfill, BaseType, Cardinality, Constraints, Domain } from '@/core/model';
import type { Literal, Ref, SourceRange } from '@/core/model';
import { withArticle } from './checker';
import type { Checker } from './checker';
import { checkLiteral, checkValue, refusalOf } from './literals';
import { compilePattern } from './pattern';

const UNORDERED: BaseType[] = ['duration', 'json', 'geo_point'];
const OPAQUE: BaseType[] = ['json', 'geo_point'];

export function checkValueTypeRef(checker: Checker, type: Ref): void {
  if (!baseTypeNamed(type.name)) checker.require(type, ['valueType', 'struct'], BASE_TYPES);
}

export function checkCardinality(
  checker: Checker,
  cardinality: Cardinality | undefined,
  range: SourceRange,
): void {
  if (!cardinality || cardinality.max === null) return;
  if (cardinality.max >= Math.max(1, cardinality.min)) return;
  const cause = cardinality.max < cardinality.min ? 'ends below its start' : 'allows nothing';
  const message = `The cardinality \`${formatCardinality(cardinality)}\` ${cause}. Raise its upper bound.`;
  checker.error('invalid-cardinality', message, range);
}

function misapplied(checker: Checker, what: string, base: BaseType, { range }: Literal): void {
  const message = `${what} cannot constrain ${withArticle(base)}. Remove it, or change the type.`;
  checker.error('invalid-constraint', message, range);
}

function checkPattern(checker: Checker, base: BaseType, pattern: Literal): void {
  if (base !== 'string') return misapplied(checker, 'A pattern', base, pattern);
  const compiled = compilePattern(pattern.text);
  if ('error' in compiled) {
    checker.error(
      'invalid-pattern',
      `This pattern cannot be used: ${compiled.error}.`,
      pattern.range,
    );
  }
}

/** Its own value must be one that the inherited constraint of the same sort admits. */
function checkNarrowing(checker: Checker, inherited: Domain, literal: Literal): string | undefined {
  const value = inherited.base && checkLiteral(checker, inherited.base, literal);
  const refusal = value === undefined ? undefined : refusalOf(inherited, value);
  if (!refusal) return value;
  const message = `\`${literal.text}\` ${refusal}, as an inherited constraint demands. Constraints can only be narrowed.`;
  return checker.error('widened-constraint', message, literal.range);
}

function checkBounds(
  checker: Checker,
  base: BaseType,
  { min, max }: Constraints,
  inherited: Domain,
): void {
  if (UNORDERED.includes(base)) return misapplied(checker, 'A range', base, (min ?? max)!);
  const bounds = { base, patterns: [], min: inherited.min, max: inherited.max };
  const low = min && checkNarrowing(checker, bounds, min);
  // Two bounds of the wrong type are one mistake.
  const high = min && low === undefined ? undefined : max && checkNarrowing(checker, bounds, max);
  if (low !== undefined && high !== undefined && compareValues(base, low, high) > 0) {
    const message = `No value is both at least \`${low}\` and at most \`${high}\`. Swap the bounds.`;
    checker.error('invalid-constraint', message, max!.range);
  }
}

function checkValues(checker: Checker, base: BaseType, values: Literal[], inherited: Domain): void {
  if (values[0] && OPAQUE.includes(base))
    return misapplied(checker, 'A list of values', base, values[0]);
  const allowed = inherited.values && new Set(inherited.values);
  for (const literal of values) {
    const isKnown = !allowed || allowed.has(literal.text);
    const domain = { base, patterns: [], values: isKnown ? undefined : inherited.values };
    // Values of the wrong type, or outside the inherited list, are one mistake.
    if (checkNarrowing(checker, domain, literal) === undefined) return;
  }
}

/** `inherited` is what holds before these constraints: the type's, the parent's, and so on. */
export function checkConstraints(
  checker: Checker,
  constraints: Constraints,
  inherited: Domain,
  range: SourceRange,
): void {
  const { base } = inherited;
  const { pattern, values, min, max } = constraints;
  if (values?.length === 0) {
    checker.error(
      'invalid-constraint',
      'An empty list of values allows nothing. Add one, or remove the list.',
      range,
    );
  }
  if (!base) return;
  if (pattern) checkPattern(checker, base, pattern);
  if (values) checkValues(checker, base, values, inherited);
  if (min ?? max) checkBounds(checker, base, constraints, inherited);
}

export function hasConstraints({ pattern, values, min, max }: Constraints): boolean {
  return Boolean(pattern ?? values ?? min ?? max);
}

export function checkBackfill(
  checker: Checker,
  property: Backfill & { name: string },
  domain: Domain,
): void {
  if (property.default) checkValue(checker, domain, property.default, property.name);
  for (const { to } of property.valueMap ?? []) checkValue(checker, domain, to, property.name);
}

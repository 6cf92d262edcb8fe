import { canonicalValue, compareValues } from '@/core/model';
import type { BaseType, Domain, Literal } from '@/core/model';
import { listNames, withArticle } from './checker';
import type { Checker } from './checker';
import { compilePattern } from './pattern';

const WIDER_TYPES: Partial<Record<BaseType, BaseType[]>> = {
  integer: ['double', 'decimal'],
  decimal: ['double'],
  date: ['datetime'],
};

const EXAMPLES: Record<BaseType, string> = {
  string: '"text"',
  integer: '42',
  double: '1.5',
  decimal: '19.99',
  boolean: 'true',
  date: '2024-06-01',
  datetime: '2024-06-01T12:00',
  datetime_tz: '2024-06-01T12:00Z',
  duration: 'P1DT2H',
  json: '{"a": 1}',
  geo_point: '51.5,-0.1',
};

export function convertsTo(from: BaseType, to: BaseType): boolean {
  return from === to || Boolean(WIDER_TYPES[from]?.includes(to));
}

/** The literal's canonical value, or undefined once it is reported as not of this type. */
export function checkLiteral(
  checker: Checker,
  base: BaseType,
  literal: Literal,
): string | undefined {
  const { text, type = base, range } = literal;
  const value = convertsTo(type, base) ? canonicalValue(base, text) : undefined;
  if (value !== undefined) return value;
  const cause = convertsTo(type, base) ? 'is not' : `is ${withArticle(type)}, not`;
  const example = base === 'decimal' && literal.type ? `${EXAMPLES.decimal}dec` : EXAMPLES[base];
  const message = `\`${text}\` ${cause} ${withArticle(base)}. Write one such as \`${example}\`.`;
  return checker.error('invalid-value', message, range);
}

/** Why a domain refuses a canonical value, as the end of a sentence; undefined if it admits it. */
export function refusalOf(
  { base, values, min, max, patterns }: Domain,
  value: string,
): string | undefined {
  if (!base) return undefined;
  if (values && !values.includes(value)) return `is not ${listNames(values)}`;
  if (min !== undefined && compareValues(base, value, min) < 0) return `is below \`${min}\``;
  if (max !== undefined && compareValues(base, value, max) > 0) return `is above \`${max}\``;
  const missed = patterns.find((pattern) => {
    const compiled = compilePattern(pattern);
    return 'test' in compiled && !compiled.test(value);
  });
  return missed === undefined ? undefined : `does not match \`${missed}\``;
}

/** A value that will be stored, and so must meet every constraint. */
export function checkValue(
  checker: Checker,
  domain: Domain,
  literal: Literal,
  owner: string,
): void {
  const value = domain.base && checkLiteral(checker, domain.base, literal);
  const refusal = value === undefined ? undefined : refusalOf(domain, value);
  if (!refusal) return;
  const message = `\`${literal.text}\` ${refusal}, so \`${owner}\` cannot hold it. Change the value or the constraint.`;
  checker.error('value-not-allowed', message, literal.range);
}

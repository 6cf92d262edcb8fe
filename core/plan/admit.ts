import { compareValues } from '@/core/model';
import type { Domain } from '@/core/model';
import { compilePattern } from '@/core/validate';

const matchers = new WeakMap<Domain, (value: string) => boolean>();

function matcherOf(domain: Domain): (value: string) => boolean {
  const patterns = domain.patterns.map(compilePattern);
  return (value) => patterns.every((pattern) => 'test' in pattern && pattern.test(value));
}

/** Whether a canonical value of the domain's base type meets its constraints. */
export function admits(domain: Domain, value: string): boolean {
  const { base = 'string', values, min, max } = domain;
  if (values && !values.includes(value)) return false;
  if (min !== undefined && compareValues(base, value, min) < 0) return false;
  if (max !== undefined && compareValues(base, value, max) > 0) return false;
  const matches = matchers.get(domain) ?? matcherOf(domain);
  matchers.set(domain, matches);
  return matches(value);
}

/** Values as the REST API spells them. */
import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';

const EXPECTED: Record<BaseType, string> = {
  string: 'text',
  integer: 'a whole number (beyond 2^53, written as text)',
  double: 'a number',
  decimal: 'a decimal such as "19.99"',
  boolean: 'true or false',
  date: 'a date such as "2026-03-01"',
  datetime: 'a date and time without a zone, such as "2026-03-01T09:30:00"',
  datetime_tz: 'a date and time with a zone, such as "2026-03-01T09:30:00Z"',
  duration: 'a duration such as "P3DT2H"',
  json: 'JSON',
  geo_point: 'a point such as {"latitude": 51.5, "longitude": -0.12}',
};

export function describeBase(base: BaseType): string {
  return EXPECTED[base];
}

function textOf(base: BaseType, given: unknown): string | undefined {
  if (base === 'json') return JSON.stringify(given);
  if (typeof given === 'string') return given;
  if (typeof given === 'boolean') return base === 'boolean' ? String(given) : undefined;
  if (typeof given === 'number') {
    // A larger whole number has been rounded by the time it gets here.
    const isExact = Math.abs(given) <= Number.MAX_SAFE_INTEGER;
    const isTaken = base === 'double' || (isExact && (base === 'integer' || base === 'decimal'));
    return isTaken ? String(given) : undefined;
  }
  if (base !== 'geo_point' || !given) return undefined;
  const { latitude, longitude } = given as Record<string, unknown>;
  const isPoint = typeof latitude === 'number' && typeof longitude === 'number';
  return isPoint ? `${latitude},${longitude}` : undefined;
}

/** One canonical value, or undefined when `given` is not of that type. */
export function itemFromJson(base: BaseType, given: unknown): string | undefined {
  const text = textOf(base, given);
  return text === undefined || /\p{Cs}/u.test(text) ? undefined : canonicalValue(base, text);
}

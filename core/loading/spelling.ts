/** From the text of a cell to a canonical value. */
import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';
import { dateOrderOf, hasShortYear, readTime, withFullYear, withZone } from './dates';
import type { DateOrder } from './dates';
import { decimalMarkOf, plainNumber, withoutExponent } from './numbers';
import type { DecimalMark } from './numbers';
import { setOption } from './options';
import type { LoadOptions } from './options';
import { plainPoint } from './points';

const TRUE = new Set('true t yes y 1 on wahr ja vrai oui verdadero sí si sim vero waar'.split(' '));
const FALSE = new Set('false f no n 0 off falsch nein faux non falso não nee onwaar'.split(' '));
const SHORT_INTEGER = /^(0|-?[1-9]\d{0,17})$/;
const MIDNIGHT = /^[0:.]+$/;

const EXPECTED: Record<BaseType, string> = {
  string: 'text',
  integer: 'a whole number of at most 64 bits',
  double: 'a number',
  decimal: 'a number',
  boolean: 'true or false',
  date: 'a date such as 2026-04-03',
  datetime: 'a date and time such as 2026-04-03T14:30:00',
  datetime_tz: 'a date and time such as 2026-04-03T14:30:00+02:00',
  duration: 'a duration such as P1DT6H',
  json: 'valid JSON',
  geo_point: 'a latitude and longitude such as 59.91,10.75',
};

export function isNumeric(base: BaseType): boolean {
  return base === 'integer' || base === 'double' || base === 'decimal';
}

export function isTemporal(base: BaseType): boolean {
  return base === 'date' || base === 'datetime' || base === 'datetime_tz';
}

function readNumber(base: BaseType, text: string, options: LoadOptions): string | undefined {
  if (base === 'integer' && SHORT_INTEGER.test(text)) return text;
  const plain = plainNumber(text, options.decimal as DecimalMark | undefined);
  if (plain === undefined) return undefined;
  // A spreadsheet that writes 1.23457E+18 has already dropped digits, so integers take no exponent.
  if (base === 'integer') return canonicalValue(base, plain.replace(/\.0+$/, ''));
  return canonicalValue(base, base === 'decimal' ? withoutExponent(plain) : plain);
}

function readTemporal(base: BaseType, text: string, options: LoadOptions): string | undefined {
  const written = readTime(
    withFullYear(text, options.first_year),
    options.date_order as DateOrder | undefined,
  );
  if (!written) return undefined;
  const { date, time = '00:00:00', zone } = written;
  if (base === 'date') return MIDNIGHT.test(time) ? canonicalValue(base, date) : undefined;
  const local = `${date}T${time}`;
  if (base === 'datetime') {
    const isUniversal = !zone || /^(z|utc|gmt|[+-][0:]+)$/i.test(zone);
    return isUniversal ? canonicalValue(base, local) : undefined;
  }
  const known = zone ?? options.time_zone;
  return known && canonicalValue(base, withZone(local, known));
}

/** Undefined where the text is no value of the type, or could be two. */
export function readValue(
  base: BaseType,
  written: string,
  options: LoadOptions,
): string | undefined {
  if (base === 'string') return written;
  const text = written.trim();
  if (isNumeric(base)) return readNumber(base, text, options);
  if (isTemporal(base)) return canonicalValue(base, text) ?? readTemporal(base, text, options);
  if (base === 'geo_point') return canonicalValue(base, plainPoint(text));
  if (base !== 'boolean')
    return canonicalValue(base, base === 'duration' ? text.toUpperCase() : text);
  const word = text.toLowerCase();
  return TRUE.has(word) || FALSE.has(word) ? String(TRUE.has(word)) : undefined;
}

export const DATE_DOUBT = `could have its day or its month first. ${setOption('date_order')} to dmy or mdy`;
export const DECIMAL_DOUBT = `could have decimals or thousands. ${setOption('decimal')} to point or comma`;

/** Why `readValue` gave nothing, as the end of a sentence about the text. */
export function misreading(base: BaseType, written: string, options: LoadOptions): string {
  const text = written.trim();
  if (isTemporal(base)) {
    const full = withFullYear(text, options.first_year);
    if (!options.date_order && dateOrderOf(full) === 'either') return DATE_DOUBT;
    if (hasShortYear(full))
      return `has a year of two digits. ${setOption('first_year')} to the earliest that it can be`;
    const { zone } = readTime(full, 'dmy') ?? {};
    if (base === 'datetime' && zone) return 'has a time zone, which a datetime cannot hold';
    if (base === 'datetime_tz' && !zone && readTemporal('datetime', text, options)) {
      return `has no time zone. ${setOption('time_zone')}`;
    }
  }
  if (isNumeric(base)) {
    const mark = decimalMarkOf(text);
    if (!options.decimal && mark === 'either' && text.includes(',')) return DECIMAL_DOUBT;
    if (options.decimal && mark && mark !== 'either' && mark !== options.decimal) {
      return `is not a number with a decimal ${options.decimal}`;
    }
  }
  const isPlaceholder = /^(null|n\/?a|#n\/a|nan|none|\\n|-+)$/i.test(text);
  const advice = isPlaceholder ? `. ${setOption('null')} if it stands for no value` : '';
  return `is not ${EXPECTED[base]}${advice}`;
}

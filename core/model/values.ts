/**
 * Values are held as canonical text, one spelling for each value, so that 64-bit integers, decimals
 * and nanoseconds survive, and equal values compare equal.
 */
import { BASE_TYPES } from './elements';
import type { BaseType } from './elements';

const BASE_TYPE_NAMES = new Map<string, BaseType>([
  ...BASE_TYPES.map((type): [string, BaseType] => [type, type]),
  ['long', 'integer'],
  ['float', 'double'],
]);

/** Reads a base type's name in any case, with `-` or `_`, or by a synonym. */
export function baseTypeNamed(name: string): BaseType | undefined {
  return BASE_TYPE_NAMES.get(name) ?? BASE_TYPE_NAMES.get(name.toLowerCase().replace('-', '_'));
}

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?$/;
const DOUBLE = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const DATE = /^(\d{4})-(\d\d)-(\d\d)$/;
const DATETIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,9}))?)?)?$/;
const ZONE = /(?:Z|(?<=:\d\d(?:\.\d+)?)([+-]\d\d)(?::?(\d\d))?| ([A-Z][\w/+-]*))$/;
const DURATION = /^P(?=.)(\d+W|(\d+Y)?(\d+M)?(\d+D)?(T(?=.)(\d+H)?(\d+M)?(\d+(\.\d+)?S)?)?)$/;
const BOOLEANS = new Map([
  ['true', 'true'],
  ['yes', 'true'],
  ['false', 'false'],
  ['no', 'false'],
]);

function canonicalInteger(text: string): string | undefined {
  if (!/^[+-]?\d{1,40}$/.test(text)) return undefined;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value.toString() : undefined;
}

function canonicalDouble(text: string): string | undefined {
  return DOUBLE.test(text) && Number.isFinite(Number(text)) ? String(Number(text)) : undefined;
}

function canonicalDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = ''] = DECIMAL.exec(text) ?? [];
  if (whole + fraction === '') return undefined;
  let kept = fraction.length;
  while (fraction[kept - 1] === '0') kept -= 1;
  const digits = (whole.replace(/^0+/, '') || '0') + (kept ? `.${fraction.slice(0, kept)}` : '');
  return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

function canonicalDate(text: string): string | undefined {
  if (!DATE.test(text)) return undefined;
  const date = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(date.getTime()) && date.toISOString().startsWith(text) ? text : undefined;
}

function canonicalDatetime(text: string): string | undefined {
  const [, date = '', hour = '00', minute = '00', second = '00', fraction = ''] =
    DATETIME.exec(text) ?? [];
  if (!canonicalDate(date) || hour > '23' || minute > '59' || second > '59') return undefined;
  const digits = fraction.replace(/0+$/, '');
  return `${date}T${hour}:${minute}:${second}${digits && `.${digits}`}`;
}

function canonicalDatetimeTz(text: string): string | undefined {
  const zone = text.length < 100 ? ZONE.exec(text) : null;
  const local = zone && canonicalDatetime(text.slice(0, zone.index));
  if (!zone || !local) return undefined;
  const [, hours, minutes = '00', region] = zone;
  if (region) return isKnownRegion(region) ? `${local} ${region}` : undefined;
  if (!hours || (Number(hours) === 0 && minutes === '00')) return `${local}Z`;
  return Math.abs(Number(hours)) < 24 && minutes < '60' ? `${local}${hours}:${minutes}` : undefined;
}

function isKnownRegion(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

function validJson(text: string): string | undefined {
  try {
    JSON.parse(text);
    // Kept as written: parsing and printing again would round large numbers.
    return text;
  } catch {
    return undefined;
  }
}

function canonicalGeoPoint(text: string): string | undefined {
  const parts = text.split(',').map((part) => canonicalDouble(part.trim()));
  const [latitude, longitude] = parts;
  const onEarth = Math.abs(Number(latitude)) <= 90 && Math.abs(Number(longitude)) <= 180;
  return parts.length === 2 && onEarth ? `${latitude},${longitude}` : undefined;
}

const CANONICAL_FORMS: Record<BaseType, (text: string) => string | undefined> = {
  string: (text) => text,
  integer: canonicalInteger,
  double: canonicalDouble,
  decimal: canonicalDecimal,
  boolean: (text) => BOOLEANS.get(text.toLowerCase()),
  date: canonicalDate,
  datetime: canonicalDatetime,
  datetime_tz: canonicalDatetimeTz,
  duration: (text) => (DURATION.test(text) ? text : undefined),
  json: validJson,
  geo_point: canonicalGeoPoint,
};

/** The canonical spelling of `text` as a value of `base`, or undefined when it is not one. */
export function canonicalValue(base: BaseType, text: string): string | undefined {
  return CANONICAL_FORMS[base](text);
}

function order<Value>(a: Value, b: Value): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function compareDecimals(a: string, b: string): number {
  const places = Math.max(a.length, b.length);
  // A double tells apart all numbers of up to 15 digits.
  if (places <= 15) return order(Number(a), Number(b));
  const scaled = (text: string): bigint => {
    const [whole, fraction = ''] = text.split('.');
    return BigInt(whole + fraction.padEnd(places, '0'));
  };
  return order(scaled(a), scaled(b));
}

/** Milliseconds since 1970 of a canonical `datetime_tz`. */
export function instantOf(text: string): number {
  const [local, timeZone] = text.split(' ');
  if (!timeZone) return Date.parse(text);
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  const withOffsetAt = (instant: number): number =>
    Date.parse(local + (/GMT([+-]\d\d:\d\d)/.exec(format.format(instant))?.[1] ?? 'Z'));
  // The first guess can fall on the other side of a change of offset.
  return withOffsetAt(withOffsetAt(Date.parse(`${local}Z`)));
}

/** Orders two canonical values of one base type: negative, zero or positive. */
export function compareValues(base: BaseType, a: string, b: string): number {
  switch (base) {
    case 'integer':
    case 'decimal':
      return compareDecimals(a, b);
    case 'double':
      return order(Number(a), Number(b));
    case 'datetime_tz':
      return order(instantOf(a), instantOf(b));
    default:
      return order(a, b);
  }
}

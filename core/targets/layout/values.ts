/**
 * Outside the store a value is canonical text (see `canonicalValue`). Inside, integers, doubles and
 * booleans are native, and the rest is that text: native dates and points would lose precision.
 */
import { cypherLiteral, Double, quoteName } from '../cypher/quote';
import type { CypherParameter } from '../cypher/quote';
import type { StoredProperty, ValueShape } from './layout';

/** A list for a property with many values. An empty list is stored as no value. */
export type PropertyValue = string | string[];

/** FalkorDB's index cannot find longer text, and its unique constraint then ends the server. */
const LONGEST_IDENTIFIER_BYTES = 4000;

const SPLITTER = '134217729.0';
const HUGE = 1e290;
const HUGE_SCALE = 2 ** 100;

/** Why a canonical value cannot be stored, as the end of a sentence, or undefined when it can. */
export function storageFault(
  shape: Pick<ValueShape, 'identifying'>,
  text: string,
): string | undefined {
  if (text.includes('\0')) return 'holds the NUL character';
  if (!shape.identifying) return undefined;
  if (text === '') return 'is empty, which an identifier cannot be';
  if (/^[ \t-\r]|[ \t-\r]$/.test(text))
    return 'starts or ends with a space, which an identifier cannot';
  if (text.includes('\x01')) return 'holds a control character, which an identifier cannot';
  const tooLong =
    text.length * 3 > LONGEST_IDENTIFIER_BYTES &&
    new TextEncoder().encode(text).length > LONGEST_IDENTIFIER_BYTES;
  return tooLong
    ? `is over ${LONGEST_IDENTIFIER_BYTES} bytes, too long for an identifier`
    : undefined;
}

/** A Cypher condition that holds at least for each identifier with a `storageFault`. */
export function mayHaveStorageFault(value: string): string {
  const text = `toStringOrNull(${value})`;
  const blank = cypherLiteral(['', ...' \t\n\v\f\r']);
  const edges = `left(${text}, 1) IN ${blank} OR right(${text}, 1) IN ${blank}`;
  return `(${edges} OR ${text} CONTAINS "\x01" OR size(${text}) > ${LONGEST_IDENTIFIER_BYTES / 4})`;
}

/**
 * After a copy or a restart, FalkorDB's index leaves out a value whose bits are all zero, and its
 * unique constraint then ends the server. Minus zero equals zero in Cypher, and is indexed.
 */
const ZEROS: Partial<Record<ValueShape['base'], { text: string; stored: CypherParameter }>> = {
  integer: { text: '0', stored: new Double(-0) },
  double: { text: '0', stored: new Double(-0) },
  boolean: { text: 'false', stored: 'false' },
};

/** Whether the values of this base type are written otherwise in a key or a unique property. */
export function differsAsIdentifier({ base }: ValueShape): boolean {
  return base in ZEROS;
}

/** An expression for a native value as the store holds it. */
export function asStored({ base, identifying }: ValueShape, value: string): string {
  const zero = identifying && ZEROS[base];
  return zero
    ? `CASE WHEN ${value} = ${zero.text} THEN ${cypherLiteral(zero.stored)} ELSE ${value} END`
    : value;
}

/** The inverse of `asStored`. */
export function asNative({ base, identifying }: ValueShape, value: string): string {
  const zero = identifying && base !== 'double' && ZEROS[base];
  return zero
    ? `CASE WHEN ${value} = ${cypherLiteral(zero.stored)} THEN ${zero.text} ELSE ${value} END`
    : value;
}

/** One canonical value as the store holds it: for comparing with, or as an item of a list. */
export function encodeItem(shape: ValueShape, text: string): CypherParameter {
  if (shape.identifying && ZEROS[shape.base]?.text === text) return ZEROS[shape.base]!.stored;
  switch (shape.base) {
    case 'integer': {
      const value = Number(text);
      if (Number.isSafeInteger(value)) return value;
      // FalkorDB's unique constraint compares numbers as doubles, and takes neighbours for equal.
      return shape.identifying ? text : BigInt(text);
    }
    case 'double':
      return new Double(Number(text));
    case 'boolean':
      return text === 'true';
    default:
      return text;
  }
}

/** A property's whole value, for writing. Throws on a `storageFault`. */
export function encodeValue(shape: ValueShape, value: PropertyValue | undefined): CypherParameter {
  const items = typeof value === 'string' ? [value] : (value ?? []);
  const encoded = items.map((text) => {
    const fault = storageFault(shape, text);
    if (fault) throw new Error(`The value ${JSON.stringify(text.slice(0, 40))} ${fault}.`);
    return encodeItem(shape, text);
  });
  if (encoded.length === 0) return null;
  if (!shape.many && encoded.length > 1) throw new Error('Only one value can be stored here.');
  return shape.many ? encoded : encoded[0];
}

/** FalkorDB prints 15 digits, so a double is read as two halves that each need fewer. */
function selectDouble(value: string): string {
  const halves = (x: string, huge: boolean): string => {
    const high = `(${x} * ${SPLITTER} - (${x} * ${SPLITTER} - ${x}))`;
    return `{high: ${high}, low: ${x} - ${high}, huge: ${huge}}`;
  };
  // FalkorDB evaluates every branch, and the key may hold something else on another type.
  const number = `toFloatOrNull(${value})`;
  const scaled = `(${number} / ${cypherLiteral(HUGE_SCALE)})`;
  return (
    `CASE WHEN ${number} = ${value} AND abs(${number}) < ${cypherLiteral(HUGE)} THEN ${halves(number, false)} ` +
    `WHEN ${number} = ${value} THEN ${halves(scaled, true)} ELSE ${value} END`
  );
}

/** Rounds a half, as printed, back to the 27 bits that it had. */
function restoreHalf(printed: number): number {
  const spread = printed * (2 ** 26 + 1);
  return Math.abs(printed) > HUGE ? printed : spread - (spread - printed);
}

/** An expression that reads a stored value whole, for `decodeValue`. */
export function selectValue(shape: ValueShape, expression: string): string {
  if (shape.base !== 'double') return expression;
  return shape.many
    ? `[_item IN ${expression} | ${selectDouble('_item')}]`
    : selectDouble(expression);
}

function decodeItem(stored: unknown): string {
  if (typeof stored !== 'object') return String(stored as string | number | bigint | boolean);
  const { high, low, huge } = stored as { high?: number; low?: number; huge?: boolean };
  if (high === undefined || low === undefined) return JSON.stringify(stored);
  return String((restoreHalf(Number(high)) + restoreHalf(Number(low))) * (huge ? HUGE_SCALE : 1));
}

export function decodeValue(
  shape: Pick<ValueShape, 'many'>,
  stored: unknown,
): PropertyValue | undefined {
  if (stored === null || stored === undefined) return undefined;
  if (!Array.isArray(stored)) return shape.many ? [decodeItem(stored)] : decodeItem(stored);
  return stored.length > 0 ? stored.map(decodeItem) : undefined;
}

/** `variable.key`, quoted. */
export function propertyOf(variable: string, { key }: Pick<StoredProperty, 'key'>): string {
  return `${variable}.${quoteName(key)}`;
}

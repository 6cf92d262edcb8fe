/** Conversions are exact or refused: none rounds, truncates or guesses. */
import { canonicalValue } from '@/core/model';
import type { BaseType } from '@/core/model';
import { differsAsIdentifier, storageFault } from '@/core/targets';
import type { PropertyValue, ValueShape } from '@/core/targets';
import type { Conversion } from './operation';

const SCIENTIFIC = /^([+-]?)(\d*)\.?(\d*)e([+-]?\d{1,3})$/i;

/** Any number, written out in full. */
function asDecimal(text: string): string | undefined {
  const [, sign, whole = '', fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (exponent === undefined || whole + fraction === '') return canonicalValue('decimal', text);
  const point = whole.length + Number(exponent);
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0');
  const at = Math.max(0, point);
  return canonicalValue('decimal', `${sign}${digits.slice(0, at)}.${digits.slice(at)}`);
}

function asNumber(text: string, to: 'integer' | 'decimal' | 'double'): string | undefined {
  const exact = asDecimal(text);
  const value = exact === undefined ? undefined : canonicalValue(to, exact);
  return value !== undefined && asDecimal(value) === exact ? value : undefined;
}

/** A value as one of another base type, in canonical form, or undefined when there is none. */
export function convertItem(text: string, from: BaseType, to: BaseType): string | undefined {
  switch (to) {
    case 'integer':
    case 'decimal':
    case 'double':
      return asNumber(from === 'boolean' ? String(Number(text === 'true')) : text, to);
    case 'boolean':
      return text === '0' || text === '1' ? String(text === '1') : canonicalValue(to, text);
    case 'date':
      return canonicalValue(to, canonicalValue('datetime', text)?.replace('T00:00:00', '') ?? text);
    default:
      return canonicalValue(to, text);
  }
}

export function isStoredAlike(old: ValueShape, next: ValueShape): boolean {
  const sameWriting = !differsAsIdentifier(old) || old.identifying === next.identifying;
  return old.base === next.base && old.many === next.many && sameWriting;
}

/** A property's whole value in its new shape, or undefined when any of it would be lost. */
export function convertValue(
  { from, to, valueMap }: Conversion,
  value: PropertyValue,
): PropertyValue | undefined {
  const items: string[] = [];
  for (const text of [value].flat()) {
    const item =
      valueMap.find(([old]) => old === text)?.[1] ?? convertItem(text, from.base, to.base);
    if (item === undefined || storageFault(to, item)) return undefined;
    items.push(item);
  }
  if (to.many) return items;
  return items.length === 1 ? items[0] : undefined;
}

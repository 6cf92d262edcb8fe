import { canonicalValue, compareValues } from '@/core/model';
import type { BaseType } from '@/core/model';
import { decodeValue, selectValue } from '@/core/targets';
import type { PropertyValue } from '@/core/targets';
import { StudioError } from '@/server/platform';
import type { Column } from './scope';

export function itemsOf(value: PropertyValue | undefined): string[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

export function requireValue(property: string, base: BaseType, text: string): string {
  const value = canonicalValue(base, text);
  if (value !== undefined) return value;
  const message = `\`${property}\` holds values of the type ${base}, and ${JSON.stringify(text)} is not one.`;
  throw new StudioError('BAD_REQUEST', message);
}

/** A script may return anything, so what it gives for a list is made one. */
export function listOf({ derived, expression }: Column): string {
  return derived ? `([] + ${expression})` : expression;
}

export function selectColumn(column: Column): string {
  return selectValue(column, column.many ? listOf(column) : column.expression);
}

/** What a script returns counts only if it is a value of the property's type. */
export function readColumn(column: Column, selected: unknown): PropertyValue | undefined {
  const value = decodeValue(column, selected);
  if (!column.derived) return value;
  const items = itemsOf(value).flatMap((item) => canonicalValue(column.base, item) ?? []);
  return column.many && items.length > 0 ? items : items[0];
}

/** Text is ordered by its bytes, as the store orders it. */
export function compareItems(base: BaseType, a: string, b: string): number {
  return base === 'string'
    ? Buffer.compare(Buffer.from(a), Buffer.from(b))
    : compareValues(base, a, b);
}

/** An absent value comes last, whichever the direction. */
export function compareOptional(
  base: BaseType,
  a: string | undefined,
  b: string | undefined,
  descending = false,
): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  return compareItems(base, a, b) * (descending ? -1 : 1);
}

/**
 * Three keys that order integers or decimals exactly: the signed count of whole digits, then the
 * text, which runs backwards below zero. Doubles would round them, and a long key is stored as text.
 */
export function exactOrderKeys(value: string): { size: string; text: string; isNegative: string } {
  // A key's zero is stored as minus zero.
  const text = `(CASE WHEN ${value} = 0 THEN '0' ELSE toStringOrNull(${value}) END)`;
  const isNegative = `(left(${text}, 1) = '-')`;
  const size = `(size(split(${text}, '.')[0]) * CASE WHEN ${isNegative} THEN -1 ELSE 1 END)`;
  return { size, text, isNegative };
}

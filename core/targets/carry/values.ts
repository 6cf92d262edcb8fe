import type { BaseType } from '@/core/model';
import { convertItem } from '@/core/plan';

/** What a release does to the values of one property. */
export interface ValueChange {
  conversion?: { from: BaseType; to: BaseType; valueMap: [string, string][] };
  /** For records that have no value. */
  fill?: string;
}

export function changesValues({ conversion, fill }: ValueChange): boolean {
  return conversion !== undefined || fill !== undefined;
}

/** Undefined when a value has no form in the new type. */
export function carryValues(
  { conversion, fill }: ValueChange,
  values: string[],
): string[] | undefined {
  if (values.length === 0) return fill === undefined ? [] : [fill];
  if (!conversion) return values;
  const { from, to, valueMap } = conversion;
  const converted = values.map(
    (text) => valueMap.find(([old]) => old === text)?.[1] ?? convertItem(text, from, to),
  );
  return converted.every((text) => text !== undefined) ? converted : undefined;
}

export function sameValues(a: readonly string[] | undefined, b: readonly string[]): boolean {
  return a?.length === b.length && a.every((text, at) => text === b[at]);
}

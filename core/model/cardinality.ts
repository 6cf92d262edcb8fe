import type { Cardinality } from './elements';

export const OPTIONAL: Cardinality = { min: 0, max: 1 };
export const EXACTLY_ONE: Cardinality = { min: 1, max: 1 };
export const UNBOUNDED: Cardinality = { min: 0, max: null };

export function sameCardinality(a: Cardinality, b: Cardinality): boolean {
  return a.min === b.min && a.max === b.max;
}

/** Whether every count that `inner` admits is admitted by `outer`. */
export function containsCardinality(outer: Cardinality, inner: Cardinality): boolean {
  return outer.min <= inner.min && (outer.max ?? Infinity) >= (inner.max ?? Infinity);
}

export function intersectCardinalities(a: Cardinality, b: Cardinality): Cardinality {
  const max = Math.min(a.max ?? Infinity, b.max ?? Infinity);
  return { min: Math.max(a.min, b.min), max: max === Infinity ? null : max };
}

/** In TypeQL's notation: `1`, `0..3`, `1..`. */
export function formatCardinality({ min, max }: Cardinality): string {
  return min === max ? String(min) : `${min}..${max ?? ''}`;
}

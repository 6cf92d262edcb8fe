import type { Bag } from './facet';

function isPlace(key: string, value: unknown): boolean {
  return (key === 'range' || key === 'nameRange') && typeof value === 'object';
}

/** Whether two declarations are the same but for where they stand. Far quicker than comparing meanings. */
export function isWrittenAlike(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (Array.isArray(a)) {
    return (
      Array.isArray(b) &&
      a.length === b.length &&
      a.every((item, index) => isWrittenAlike(item, b[index]))
    );
  }
  let unmatched = Object.keys(b).length;
  for (const key in a) {
    const value = (a as Bag)[key];
    if (!Object.hasOwn(b, key) || (!isPlace(key, value) && !isWrittenAlike(value, (b as Bag)[key])))
      return false;
    unmatched -= 1;
  }
  return unmatched === 0;
}

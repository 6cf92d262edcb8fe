import type { Json } from './edit';

/** One text for one value: keys are sorted, and those without a value are left out. */
export function canonicalJson(value: unknown): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value ?? null);
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  let text = '';
  for (const key of Object.keys(value).sort()) {
    const member = (value as Record<string, unknown>)[key];
    if (member !== undefined) text += `,${JSON.stringify(key)}:${canonicalJson(member)}`;
  }
  return `{${text.slice(1)}}`;
}

export function sameJson(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  return typeof a === 'object' && typeof b === 'object' && canonicalJson(a) === canonicalJson(b);
}

/** For plain data whose optional fields the `Json` type cannot express. */
export function asJson(value: object | undefined): Json {
  return (value ?? null) as Json;
}

/** Without repeats, and in an order that does not depend on how the list was written. */
export function asSet<Item>(items: readonly Item[]): Item[] {
  const byText = new Map(items.map((item) => [canonicalJson(item), item]));
  return [...byText.keys()].sort().map((text) => byText.get(text)!);
}

export function missingFrom<Item>(others: readonly Item[], items: readonly Item[]): Item[] {
  if (items.length === 0) return [];
  const present = new Set(others.map(canonicalJson));
  return asSet(items.filter((item) => !present.has(canonicalJson(item))));
}

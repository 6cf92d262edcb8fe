/** The parts of a definition that can change apart from each other, and what each one means. */

export type Facet =
  /** Changes as a whole. Its meaning is empty where it is not set. */
  | { is: 'value'; meaning: (value: never) => string }
  /** Items in no order. With `isOpen`, no list at all admits more than any list does. */
  | { is: 'set'; meaning: (item: never) => string; isOpen?: boolean }
  /** Members in no order, each told by its name. */
  | { is: 'members'; name: (member: never) => string; of: Facet }
  /** Keys of the author's own, each with a text. */
  | { is: 'dictionary' }
  | { is: 'record'; fields: Record<string, Facet | null>; fallback?: (owner: never) => object };

/** Every field must be named, so that none is forgotten. Null marks one that has no meaning. */
export type Fields<Shape> = { [Key in keyof Required<Shape>]: Facet | null };

export type Bag = Record<string, unknown>;

export function valueOf<Value>(meaning: (value: Value) => string): Facet {
  return { is: 'value', meaning };
}

export function setOf<Item>(meaning: (item: Item) => string, isOpen?: boolean): Facet {
  return { is: 'set', meaning, isOpen };
}

export function membersOf<Member>(name: (member: Member) => string, of: Facet): Facet {
  return { is: 'members', name, of };
}

export function recordOf<Shape>(
  fields: Fields<Shape>,
  fallback?: (owner: never) => Shape & object,
): Facet {
  return { is: 'record', fields, fallback };
}

export function fieldOf(owner: unknown, key: string, facet: Facet): unknown {
  if (owner === undefined) return undefined;
  const stated = (owner as Bag)[key];
  return facet.is === 'record' ? (stated ?? facet.fallback?.(owner as never)) : stated;
}

function listed(pairs: [name: string, meaning: string][]): string {
  const stated = pairs.filter(([, meaning]) => meaning !== '');
  return stated
    .map(([name, meaning]) => `${name}\0${meaning.length}\0${meaning}`)
    .sort()
    .join('');
}

/** Equal for two values exactly when they mean the same. */
export function meaningOf(facet: Facet, value: unknown): string {
  if (value === undefined) return '';
  switch (facet.is) {
    case 'value':
      return facet.meaning(value as never);
    case 'set': {
      const items = [...new Set((value as never[]).map((item) => facet.meaning(item)))].sort();
      return items.length > 0 || facet.isOpen ? JSON.stringify(items) : '';
    }
    case 'members':
      return listed(
        (value as never[]).map((one) => [facet.name(one), `+${meaningOf(facet.of, one)}`]),
      );
    case 'dictionary':
      return listed(Object.entries(value as Bag).map(([key, text]) => [key, `+${String(text)}`]));
    case 'record':
      return listed(
        Object.entries(facet.fields).map(([key, field]) => [
          key,
          field ? meaningOf(field, fieldOf(value, key, field)) : '',
        ]),
      );
  }
}

/** A key that more items share than this says nothing of any two of them. */
const LARGEST_BLOCK = 40;

export function groupBy<Item>(
  items: Iterable<Item>,
  keysOf: (item: Item) => Iterable<string>,
): Map<string, Item[]> {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    for (const key of keysOf(item)) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}

/** Each two items that share a key, once, the earlier first. The work is linear in the keys. */
export function* pairsSharingAKey<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => string[],
): Generator<[Item, Item]> {
  const keys = items.map(keysOf);
  const blocks = groupBy(items.keys(), (index) => keys[index]!);
  for (const [index, item] of items.entries()) {
    const partners = new Set<number>();
    for (const key of keys[index]!) {
      const block = blocks.get(key)!;
      if (block.length > LARGEST_BLOCK) continue;
      for (const other of block) if (other < index) partners.add(other);
    }
    for (const other of partners) yield [items[other]!, item];
  }
}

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

/**
 * Each two items that share a key, once, the earlier first. The work is linear in the keys. Given
 * `isWanted`, only the pairs with such an item.
 */
export function* pairsSharingAKey<Item>(
  items: readonly Item[],
  keysOf: (item: Item) => string[],
  isWanted?: (item: Item) => boolean,
): Generator<[Item, Item]> {
  const wantedKeys = isWanted && new Set(items.filter(isWanted).flatMap(keysOf));
  if (wantedKeys?.size === 0) return;
  const keys = items.map((item) =>
    wantedKeys ? keysOf(item).filter((key) => wantedKeys.has(key)) : keysOf(item),
  );
  const blocks = groupBy(items.keys(), (index) => keys[index]!);
  for (const [index, item] of items.entries()) {
    const partners = new Set<number>();
    for (const key of keys[index]!) {
      const block = blocks.get(key)!;
      if (block.length > LARGEST_BLOCK) continue;
      for (const other of block) if (other < index) partners.add(other);
    }
    for (const other of partners) {
      if (!isWanted || isWanted(item) || isWanted(items[other]!)) yield [items[other]!, item];
    }
  }
}

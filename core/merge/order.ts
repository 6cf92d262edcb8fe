import { allKeys, mapVersions, versionsAt } from './versions';
import type { Versions } from './versions';

function isReordered(base: readonly string[], side: readonly string[]): boolean {
  const places = new Map(base.map((key, index) => [key, index]));
  const kept = side.flatMap((key) => places.get(key) ?? []);
  return kept.some((place, index) => index > 0 && place < kept[index - 1]!);
}

/**
 * Puts the keys that are kept in order. A side that reordered is followed; what the other added
 * stands after its own predecessor, and after anything that the first added there.
 */
export function mergeOrder(
  { base, ours, theirs }: Versions<readonly string[]>,
  kept: ReadonlySet<string>,
): string[] {
  const [frame, other] = isReordered(base, ours) ? [ours, theirs] : [theirs, ours];
  const inFrame = new Set(frame);
  const inOther = new Set(other);
  const inBase = new Set(base);
  const added = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of other) {
    if (inFrame.has(key)) anchor = key;
    else if (!added.get(anchor)?.push(key)) added.set(anchor, [key]);
  }

  const runs: string[][] = [];
  let waiting = added.get(undefined) ?? [];
  for (const key of frame) {
    if (inOther.has(key) || inBase.has(key)) runs.push(waiting.splice(0));
    runs.push([key]);
    waiting = added.get(key) ?? waiting;
  }
  return [...new Set([...runs.flat(), ...waiting, ...kept])].filter((key) => kept.has(key));
}

/** By key, with repeats told apart by their number. */
export function keyed<Item>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
): Map<string, Item> {
  const counts = new Map<string, number>();
  return new Map(
    items.map((item) => {
      const key = keyOf(item);
      const count = counts.get(key) ?? 0;
      counts.set(key, count + 1);
      return [count === 0 ? key : `${key}\0${count}`, item];
    }),
  );
}

/** Merges each item by itself, and orders those that remain. */
export function mergeKeyed<Item>(
  maps: Versions<ReadonlyMap<string, Item>>,
  mergeItem: (versions: Versions<Item | undefined>, key: string) => Item | undefined,
): Item[] {
  const merged = new Map<string, Item>();
  for (const key of allKeys(maps)) {
    const item = mergeItem(versionsAt(maps, key), key);
    if (item !== undefined) merged.set(key, item);
  }
  const orders = mapVersions(maps, (map) => [...map.keys()]);
  return mergeOrder(orders, new Set(merged.keys())).map((key) => merged.get(key)!);
}

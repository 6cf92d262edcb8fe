/** Look-ups by name that stay cheap in a schema of many thousand elements. */

/** Below this size a map stays in the processor's cache, and a look-up is as cheap. */
const SMALL = 100;

/** How many entries may be passed over to find the place again, as after a removal. */
const LOOK_AHEAD = 32;

/**
 * `map.get`, for a caller that asks mostly in the map's own order, as when it walks another version
 * of the map. In a large one, the next entry costs a fraction of a look-up.
 */
export function finderInOrder<Item>(
  map: ReadonlyMap<string, Item>,
): (name: string) => Item | undefined {
  if (map.size < SMALL) return (name) => map.get(name);
  const [names, items] = [[...map.keys()], [...map.values()]];
  let next = 0;
  return (name) => {
    const end = Math.min(next + LOOK_AHEAD, names.length);
    for (let index = next; index < end; index++) {
      if (names[index] !== name) continue;
      next = index + 1;
      return items[index];
    }
    return map.get(name);
  };
}

/** An empty set is the usual case, and then the name need not be fetched. */
export function isAmong(names: ReadonlySet<string>, named: { name: string } | undefined): boolean {
  return names.size > 0 && named !== undefined && names.has(named.name);
}

/** The names that `after` no longer has. */
export function lostNames(
  before: ReadonlyMap<string, object>,
  after: ReadonlyMap<string, object>,
): string[] {
  const find = finderInOrder(after);
  return [...before.keys()].filter((name) => find(name) === undefined);
}

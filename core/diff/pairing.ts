import { finderInOrder } from '@/core/model';

export interface Pairing<Item> {
  /** Old and new. Their names differ where a rename is declared. */
  pairs: [before: Item, after: Item][];
  added: Item[];
  removed: Item[];
}

/**
 * Whether the hints lead from an item round to itself, as in a swap. Such names exist on both
 * sides, so the hints are spent only when the old side has them too.
 */
function isInNewCycle<Item extends { name: string }>(
  start: Item,
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
  formerName: (item: Item) => string | undefined,
  hintOf: (old: Item) => string | undefined,
): boolean {
  const claim = formerName(start);
  if (claim === undefined || claim === start.name) return false;
  if (hintOf(before.get(start.name)!) === claim) return false;
  const seen = new Set<Item>();
  let item = after.get(claim);
  while (item && item !== start && !seen.has(item) && before.has(item.name)) {
    seen.add(item);
    item = after.get(formerName(item) ?? item.name);
  }
  return item === start;
}

/** The pairs mostly keep the old order, so only an item that is out of step needs a look-up. */
function unpaired<Item extends { name: string }>(
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
  pairs: [Item, Item][],
): Item[] {
  const removed: Item[] = [];
  let next = 0;
  for (const old of before.values()) {
    if (pairs[next]?.[0] === old) next++;
    else if (!after.has(old.name)) removed.push(old);
  }
  return removed;
}

/**
 * Matches two sides by name. `formerName` gives the name that a new item claims to have had, and
 * `hintOf` the claim that an old item made.
 */
export function pairByName<Item extends { name: string }>(
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
  formerName: (item: Item) => string | undefined = () => undefined,
  hintOf: (old: Item) => string | undefined = () => undefined,
): Pairing<Item> {
  const pairing: Pairing<Item> = { pairs: [], added: [], removed: [] };
  const claimants: Item[] = [];
  const oldNamed = finderInOrder(before);
  for (const item of after.values()) {
    const old = oldNamed(item.name);
    if (old) pairing.pairs.push([old, item]);
    else pairing.added.push(item);
    if (formerName(item) === undefined) continue;
    if (!old || isInNewCycle(item, before, after, formerName, hintOf)) claimants.push(item);
  }
  if (pairing.pairs.length < before.size) {
    pairing.removed = unpaired(before, after, pairing.pairs);
  }
  return claimants.length > 0 ? withRenames(before, after, claimants, formerName) : pairing;
}

function withRenames<Item extends { name: string }>(
  before: ReadonlyMap<string, Item>,
  after: ReadonlyMap<string, Item>,
  claimants: Item[],
  formerName: (item: Item) => string | undefined,
): Pairing<Item> {
  const unclaimed = new Map(before);
  const pairs = new Map<Item, Item>();
  const queue = claimants.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  for (const item of queue) {
    const name = formerName(item);
    const old = name === undefined ? undefined : unclaimed.get(name);
    if (!old || pairs.has(item)) continue;
    unclaimed.delete(old.name);
    pairs.set(item, old);
    // The old name is free now, so whatever bears it is new, or is itself renamed.
    const successor = after.get(old.name);
    if (successor) queue.push(successor);
  }
  const added: Item[] = [];
  for (const item of after.values()) {
    if (pairs.has(item)) continue;
    const old = unclaimed.get(item.name);
    if (old) pairs.set(item, old);
    else added.push(item);
    unclaimed.delete(item.name);
  }
  return {
    // In the new side's order, which has parents before their children.
    pairs: [...after.values()].flatMap((item) =>
      pairs.has(item) ? [[pairs.get(item)!, item]] : [],
    ),
    added,
    removed: [...unclaimed.values()],
  };
}

export function byName<Item extends { name: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.name, item]));
}

/** After the schema has changed: puts back what was lifted, in its new place and form. */
import { carryValues, changesValues, sameValues } from '@/core/targets/carry';
import type { DataPlan, ValueSlot } from '@/core/targets/typedb';
import { StoreError } from '../errors';
import type { Archived, Rewritten } from './archive';
import type { Facts, Owned } from './facts';
import type { Lifted } from './lift';

export function valuesByOwner(items: readonly Owned[]): Map<string, string[]> {
  const owners = new Map<string, string[]>();
  for (const [owner, value] of items) {
    if (!owners.has(owner)) owners.set(owner, []);
    owners.get(owner)!.push(value);
  }
  return owners;
}

export function sameSlot(a: ValueSlot, b: ValueSlot): boolean {
  return a.owner === b.owner && a.attribute === b.attribute;
}

/** TypeDB keeps an owner's values as a set. */
export function sameSet(a: readonly string[], b: readonly string[]): boolean {
  return sameValues([...new Set(a)].sort(), [...new Set(b)].sort());
}

/**
 * In a rollback `undone` is the undone release's archive: values that nobody has written since go
 * back to what they were, and one that cannot be converted back is archived instead of refused.
 */
async function lowerValues(
  facts: Facts,
  { fate: { from, change, path }, to, items }: Lifted['values'][number],
  undone: readonly Archived[] | undefined,
): Promise<Archived> {
  const originals = new Map(
    (undone ?? [])
      .flatMap((entry) =>
        entry.kind === 'rewritten' && sameSlot(entry.slot, to) ? entry.items : [],
      )
      .map(([owner, was, became]) => [owner, { was, became }]),
  );
  const rewritten: Rewritten[] = [];
  for (const [owner, values] of valuesByOwner(items)) {
    const original = originals.get(owner);
    const isUntouched = original && sameSet(original.became, values);
    const carried = isUntouched ? original.was : carryValues(change, values);
    if (!carried && !undone) {
      throw new StoreError(
        'bad-value',
        `${path} of instance ${owner} cannot be converted to ${to.base}.`,
      );
    }
    rewritten.push([owner, values, carried ?? []]);
  }
  const owned = rewritten.flatMap(([owner, , became]) => became.map((v): Owned => [owner, v]));
  await facts.putValues(to, owned);
  return { kind: 'rewritten', slot: from, items: changesValues(change) ? rewritten : [] };
}

/** Gives what the archive must also hold. */
export async function lower(
  facts: Facts,
  lifted: Lifted,
  undone: readonly Archived[] | undefined,
): Promise<Archived[]> {
  const archive: Archived[] = [];
  for (const values of lifted.values) archive.push(await lowerValues(facts, values, undone));
  for (const { to, items } of lifted.links) await facts.putLinks(to, items);
  for (const { source, items } of lifted.attributes) {
    if (source.heir?.base !== source.base) continue;
    await facts.putAttributes(source.heir.label, source.base, items);
  }
  return archive;
}

export async function fillDefaults(
  facts: Facts,
  defaults: DataPlan['defaults'],
): Promise<Archived[]> {
  const archive: Archived[] = [];
  for (const { slot, value, was } of defaults) {
    const owners = await facts.instances(slot.owner, `not { $x has ${slot.attribute} $_; };`);
    await facts.putValues(
      slot,
      owners.map((owner) => [owner, value]),
    );
    const items = owners.map((owner): Rewritten => [owner, [], [value]]);
    if (was) archive.push({ kind: 'rewritten', slot: was, items });
  }
  return archive;
}

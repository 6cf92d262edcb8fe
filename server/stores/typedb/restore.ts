/** The last part of a rollback: brings back what the undone release archived. */
import type { DataPlan } from '@/core/targets/typedb';
import { withNewIids } from './archive';
import type { Archived, ArchivedOf } from './archive';
import type { Facts, Owned } from './facts';
import { sameSet, sameSlot, valuesByOwner } from './lower';

type Exists = (type: string, iid: string) => boolean;

function ofKind<Kind extends Archived['kind']>(
  archive: readonly Archived[],
  kind: Kind,
): ArchivedOf<Kind>[] {
  return archive.filter((entry): entry is ArchivedOf<Kind> => entry.kind === kind);
}

async function livingInstances(facts: Facts, archive: readonly Archived[]): Promise<Exists> {
  const types = archive.flatMap((entry) => {
    if (entry.kind === 'links') return [entry.slot.relation, entry.slot.player];
    return 'slot' in entry ? [entry.slot.owner] : [];
  });
  const living = new Map<string, Set<string>>();
  for (const type of new Set(types)) living.set(type, new Set(await facts.instances(type)));
  return (type, iid) => living.get(type)?.has(iid) ?? false;
}

/** An archived relation stays archived when all players of a role that it needs have been deleted. */
function restorable(archive: readonly Archived[], exists: Exists): Set<string> {
  const returning = new Set(ofKind(archive, 'instances').flatMap(({ items }) => items));
  for (let size = -1; size !== returning.size;) {
    size = returning.size;
    const filled = new Map<string, boolean>();
    for (const { slot, items } of ofKind(archive, 'links').filter(({ slot }) => slot.required)) {
      for (const [relation, player] of items) {
        const key = `${relation} ${slot.role}`;
        filled.set(key, filled.get(key) || returning.has(player) || exists(slot.player, player));
      }
    }
    for (const [key, isFilled] of filled) if (!isFilled) returning.delete(key.split(' ')[0]!);
  }
  return returning;
}

/** Takes away the defaults that the undone release filled in, where they are still unchanged. */
async function unfill(facts: Facts, { slot, items }: ArchivedOf<'rewritten'>): Promise<void> {
  const owners = items.map(([owner]) => owner);
  const current = valuesByOwner(await facts.takeValues(slot, owners));
  const values = items.flatMap(([owner, was, became]) => {
    const now = current.get(owner) ?? [];
    return (sameSet(now, became) ? was : now).map((value): Owned => [owner, value]);
  });
  await facts.putValues(slot, values);
}

/** Gives the new iid of each instance that was restored. */
export async function restore(
  facts: Facts,
  archive: readonly Archived[],
  plan: DataPlan,
): Promise<Map<string, string>> {
  const existed = await livingInstances(facts, archive);
  const returning = restorable(archive, existed);
  const iids = new Map<string, string>();
  for (const { type, items } of ofKind(archive, 'instances')) {
    const wanted = items.filter((iid) => returning.has(iid));
    for (const [old, created] of await facts.createInstances(type, wanted)) iids.set(old, created);
  }
  const created = new Set(iids.values());
  const exists: Exists = (type, iid) => created.has(iid) || existed(type, iid);

  for (const entry of archive.map((original) => withNewIids(original, iids))) {
    if (entry.kind === 'attributes')
      await facts.putAttributes(entry.label, entry.base, entry.items);
    if (entry.kind === 'values') {
      const items = entry.items.filter(([owner]) => exists(entry.slot.owner, owner));
      await facts.putValues(entry.slot, items);
    }
    if (entry.kind === 'links') {
      const { relation, player } = entry.slot;
      const items = entry.items.filter(([r, x]) => exists(relation, r) && exists(player, x));
      await facts.putLinks(entry.slot, items);
    }
    // What moved was given its old values as it was put back.
    const moved = (slot: ArchivedOf<'rewritten'>['slot']): boolean =>
      plan.values.some((fate) => fate.fate === 'move' && sameSlot(fate.to, slot));
    if (entry.kind === 'rewritten' && !moved(entry.slot)) {
      const items = entry.items.filter(([owner]) => exists(entry.slot.owner, owner));
      await unfill(facts, { ...entry, items });
    }
  }
  return iids;
}

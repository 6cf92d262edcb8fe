/** Before the schema changes: takes out of the database all that the change removes or moves. */
import type { DataPlan, LinkSlot, ValueFate, ValueSlot } from '@/core/targets/typedb';
import type { Archived } from './archive';
import type { Facts, Link, Owned } from './facts';

export interface Lifted {
  archive: Archived[];
  values: { fate: ValueFate; to: ValueSlot; items: Owned[] }[];
  links: { to: LinkSlot; items: Link[] }[];
  attributes: { source: DataPlan['clearedAttributes'][number]; items: string[] }[];
}

/**
 * TypeDB deletes a relation that has lost its last player, and with it its values and its place in
 * other relations. So such relations are archived whole, until no more arise.
 */
async function archiveEmptied(
  facts: Facts,
  plan: DataPlan,
  touched: Set<string>,
  archive: Archived[],
): Promise<void> {
  for (const type of touched) {
    touched.delete(type);
    const items = await facts.instances(type, 'not { $x links ($_); };');
    if (items.length === 0) continue;
    archive.push({ kind: 'instances', type, items });
    for (const { from: slot } of plan.values.filter(({ from }) => from.owner === type)) {
      archive.push({ kind: 'values', slot, items: await facts.takeValues(slot, items) });
    }
    for (const { from: slot } of plan.links.filter(({ from }) => from.player === type)) {
      const links = await facts.takeLinks(slot, items);
      archive.push({ kind: 'links', slot, items: links });
      if (links.length > 0) touched.add(slot.relation);
    }
    await facts.deleteInstances(type, items);
  }
}

async function archiveDropped(facts: Facts, plan: DataPlan): Promise<Archived[]> {
  const archive: Archived[] = [];
  const touched = new Set<string>();
  for (const { from: slot, fate } of plan.values) {
    if (fate === 'drop')
      archive.push({ kind: 'values', slot, items: await facts.takeValues(slot) });
  }
  for (const { from: slot, fate } of plan.links) {
    const items = fate === 'drop' ? await facts.takeLinks(slot) : [];
    archive.push({ kind: 'links', slot, items });
    if (items.length > 0) touched.add(slot.relation);
  }
  for (const { label: type } of plan.droppedTypes) {
    archive.push({ kind: 'instances', type, items: await facts.instances(type) });
    await facts.deleteInstances(type);
    touched.delete(type);
  }
  await archiveEmptied(facts, plan, touched, archive);
  return archive;
}

export async function lift(facts: Facts, plan: DataPlan): Promise<Lifted> {
  const archive = await archiveDropped(facts, plan);
  const lifted: Lifted = { archive, values: [], links: [], attributes: [] };
  for (const fate of plan.values) {
    if (fate.fate !== 'move') continue;
    lifted.values.push({ fate, to: fate.to, items: await facts.takeValues(fate.from) });
  }
  for (const fate of plan.links) {
    if (fate.fate !== 'move') continue;
    lifted.links.push({ to: fate.to, items: await facts.takeLinks(fate.from) });
  }
  for (const source of plan.clearedAttributes) {
    const { label, base } = source;
    const items = await facts.takeAttributes(label, base);
    archive.push({ kind: 'attributes', label, base, items });
    lifted.attributes.push({ source, items });
  }
  return lifted;
}

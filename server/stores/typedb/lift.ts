/** Before the schema changes: takes out of the database all that the change removes or moves. */
import type { DataPlan, LinkFate, LinkSlot, ValueFate, ValueSlot } from '@/core/targets/typedb';
import type { Archived } from './archive';
import type { Facts, Link, Owned } from './facts';

export interface Lifted {
  archive: Archived[];
  values: { fate: ValueFate; to: ValueSlot; items: Owned[] }[];
  links: { to: LinkSlot; items: Link[] }[];
  attributes: { source: DataPlan['clearedAttributes'][number]; items: string[] }[];
}

/** Takes away what the change removes, and the relations that cannot stand without it. */
class Removal {
  readonly archive: Archived[] = [];
  /** Relations that have lost a player, and are still to be looked at. */
  private readonly weakened: { fate: LinkFate; iids: Set<string> }[] = [];

  constructor(
    private readonly facts: Facts,
    private readonly plan: DataPlan,
  ) {}

  async run(): Promise<void> {
    const { facts, plan, archive } = this;
    for (const { from: slot } of plan.values.filter(({ fate }) => fate === 'drop')) {
      archive.push({ kind: 'values', slot, items: await facts.takeValues(slot) });
    }
    for (const fate of plan.links) if (fate.fate === 'drop') await this.takePlayers(fate);
    for (const { label: type } of plan.droppedTypes) {
      archive.push({ kind: 'instances', type, items: await facts.instances(type) });
      await facts.deleteInstances(type);
    }
    // TypeDB would delete a relation with no player, and refuse one that lacks a required player.
    for (const { fate, iids } of this.weakened) {
      const { relation, role } = fate.from;
      const lacking = `not { $x links (${fate.isEssential ? `${role}: ` : ''}$_); };`;
      const broken = (await facts.instances(relation, lacking)).filter((iid) => iids.has(iid));
      if (broken.length > 0) await this.takeRelations(relation, broken);
    }
  }

  private async takePlayers(fate: LinkFate, players?: string[]): Promise<void> {
    const items = await this.facts.takeLinks(fate.from, 'player', players);
    this.archive.push({ kind: 'links', slot: fate.from, items });
    if (items.length > 0) this.weakened.push({ fate, iids: new Set(items.map(([iid]) => iid)) });
  }

  private async takeRelations(type: string, iids: string[]): Promise<void> {
    const { facts, plan, archive } = this;
    archive.push({ kind: 'instances', type, items: iids });
    for (const { from: slot } of plan.values.filter(({ from }) => from.owner === type)) {
      archive.push({ kind: 'values', slot, items: await facts.takeValues(slot, iids) });
    }
    for (const fate of plan.links) {
      const slot = fate.from;
      if (slot.player === type) await this.takePlayers(fate, iids);
      if (slot.relation !== type) continue;
      archive.push({ kind: 'links', slot, items: await facts.takeLinks(slot, 'relation', iids) });
    }
    await facts.deleteInstances(type, iids);
  }
}

export async function lift(facts: Facts, plan: DataPlan): Promise<Lifted> {
  const removal = new Removal(facts, plan);
  await removal.run();
  const { archive } = removal;
  const lifted: Lifted = { archive, values: [], links: [], attributes: [] };
  for (const fate of plan.values) {
    if (fate.fate !== 'move') continue;
    lifted.values.push({ fate, to: fate.to, items: await facts.takeValues(fate.from) });
  }
  for (const fate of plan.links) {
    if (fate.fate !== 'move') continue;
    lifted.links.push({ to: fate.to, items: await facts.takeLinks(fate.from, 'player') });
  }
  for (const source of plan.clearedAttributes) {
    const { label, base } = source;
    const items = await facts.takeAttributes(label, base);
    archive.push({ kind: 'attributes', label, base, items });
    lifted.attributes.push({ source, items });
  }
  return lifted;
}

import type { Renames } from '@/core/diff';
import type { Succession } from '../carry';
import type { Relabelling } from './relabel';
import type { Side } from './side';

function addTo(sets: Map<string, Set<string>>, key: string, member: string): void {
  sets.set(key, (sets.get(key) ?? new Set()).add(member));
}

/**
 * Local properties of one name share an attribute type. It is renamed only when all its values go
 * to one attribute that gets no others; else the values are moved owner by owner.
 */
function localRenames(before: Side, after: Side, successions: Succession[]): [string, string][] {
  const heirs = new Map<string, Set<string>>();
  const sources = new Map<string, Set<string>>();
  for (const succession of successions) {
    for (const [name, heir] of succession.properties) {
      const from = before.labels.attribute(succession.before.name, name)!;
      const to = after.labels.attributeOf(heir);
      addTo(heirs, from, to);
      addTo(sources, to, from);
    }
  }
  return [...heirs].flatMap(([from, [to, ...others]]): [string, string][] =>
    others.length === 0 && sources.get(to!)!.size === 1 ? [[from, to!]] : [],
  );
}

function sharedRenames(before: Side, after: Side, { elements }: Renames): [string, string][] {
  const renamed = elements.filter(({ kind }) => kind === 'sharedProperty');
  const [heirs, taken] = [new Map(renamed.map((r) => [r.from, r.to])), renamed.map((r) => r.to)];
  return [...before.model.sharedProperties.keys()].flatMap((name): [string, string][] => {
    const heir = heirs.get(name) ?? (taken.includes(name) ? '' : name);
    const survives = after.model.sharedProperties.has(heir);
    return survives ? [[before.labels.type(name), after.labels.type(heir)]] : [];
  });
}

/** The model's renames in TypeQL's labels. A type that is in neither map keeps its label, or goes. */
export function relabellingOf(
  before: Side,
  after: Side,
  successions: Succession[],
  renames: Renames,
): Relabelling {
  const types = new Map(sharedRenames(before, after, renames));
  const taken = new Set(types.values());
  for (const [from, to] of localRenames(before, after, successions)) {
    if (!types.has(from) && !taken.has(to)) types.set(from, to);
  }
  const roles = new Map<string, string>();
  for (const succession of successions) {
    const label = before.labels.type(succession.before.name);
    types.set(label, after.labels.type(succession.after.name));
    if (succession.before.kind !== 'linkType') continue;
    for (const role of succession.before.roles.values()) {
      const heir = succession.roles.get(role.name);
      if (role.declaredOn !== succession.before.name || heir?.declaredOn !== succession.after.name)
        continue;
      roles.set(`${label}:${before.labels.role(role.name)}`, after.labels.role(heir.name));
    }
  }
  return { types, roles };
}

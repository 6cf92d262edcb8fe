/** Which type, property and role of one version is which of the next. */
import type { MemberKind, Renames } from '@/core/diff';
import type { EffectiveRole, Model } from '@/core/model';
import { layoutOf } from '@/core/targets';
import type { Layout, StoredProperty, TypeLayout } from '@/core/targets';

export interface Matching<Item> {
  kept: [before: Item, after: Item][];
  removed: Item[];
  added: Item[];
}

export interface TypePair {
  before: TypeLayout;
  after: TypeLayout;
  properties: Matching<StoredProperty>;
  roles: Matching<EffectiveRole>;
}

export interface Pairing {
  before: Layout;
  after: Layout;
  /** By the old name. */
  pairs: Map<string, TypePair>;
  removed: TypeLayout[];
  added: TypeLayout[];
}

function match<Item extends { name: string }>(
  before: Map<string, Item>,
  after: Map<string, Item>,
  renames: { from: string; to: string }[],
  fits: (old: Item, next: Item) => boolean = () => true,
): Matching<Item> {
  const newNames = new Map(renames.map(({ from, to }) => [from, to]));
  const taken = new Set(newNames.values());
  const unclaimed = new Map(after);
  const matching: Matching<Item> = { kept: [], removed: [], added: [] };
  for (const old of before.values()) {
    const name = newNames.get(old.name) ?? (taken.has(old.name) ? undefined : old.name);
    const next = name === undefined ? undefined : unclaimed.get(name);
    if (next && fits(old, next)) {
      matching.kept.push([old, next]);
      unclaimed.delete(next.name);
    } else matching.removed.push(old);
  }
  return { ...matching, added: [...unclaimed.values()] };
}

export function rolesOf({ type }: TypeLayout): Map<string, EffectiveRole> {
  return type.kind === 'linkType' ? type.roles : new Map<string, EffectiveRole>();
}

/** A role that starts or stops being specialised keeps its players. */
function matchSpecialised({
  kept,
  removed,
  added,
}: Matching<EffectiveRole>): Matching<EffectiveRole> {
  const related = (a: EffectiveRole, b: EffectiveRole): boolean =>
    a.specialises.includes(b.name) || b.specialises.includes(a.name);
  const result: Matching<EffectiveRole> = { kept: [...kept], removed: [], added: [...added] };
  for (const old of removed) {
    const [next, rival] = result.added.filter((role) => related(old, role));
    if (next && !rival) {
      result.kept.push([old, next]);
      result.added = result.added.filter((role) => role !== next);
    } else result.removed.push(old);
  }
  return result;
}

export function pairModels(beforeModel: Model, afterModel: Model, renames: Renames): Pairing {
  const [before, after] = [layoutOf(beforeModel), layoutOf(afterModel)];
  const isType = (kind: string): boolean => kind === 'objectType' || kind === 'linkType';
  const types = match(
    before.types,
    after.types,
    renames.elements.filter(({ kind }) => isType(kind)),
    (old, next) => old.type.kind === next.type.kind,
  );
  const byOwner = new Map<string, Renames['members']>();
  for (const rename of renames.members.filter(({ owner }) => isType(owner.kind))) {
    byOwner.set(rename.owner.name, [...(byOwner.get(rename.owner.name) ?? []), rename]);
  }
  const pairs = types.kept.map(([old, next]): [string, TypePair] => {
    const own = (kind: MemberKind): Renames['members'] =>
      (byOwner.get(next.name) ?? []).filter((rename) => rename.kind === kind);
    const properties = match(old.properties, next.properties, own('property'));
    const roles = matchSpecialised(match(rolesOf(old), rolesOf(next), own('role')));
    return [old.name, { before: old, after: next, properties, roles }];
  });
  return { before, after, pairs: new Map(pairs), removed: types.removed, added: types.added };
}

function flipMatching<Item>({ kept, removed, added }: Matching<Item>): Matching<Item> {
  return { kept: kept.map(([old, next]) => [next, old]), removed: added, added: removed };
}

/** The same change, seen from the new version. An addition is planned as a removal in reverse. */
export function flipPairing({ before, after, pairs, removed, added }: Pairing): Pairing {
  const flipped = [...pairs.values()].map((pair): TypePair => ({
    before: pair.after,
    after: pair.before,
    properties: flipMatching(pair.properties),
    roles: flipMatching(pair.roles),
  }));
  const byName = new Map(flipped.map((pair) => [pair.before.name, pair]));
  return { before: after, after: before, pairs: byName, removed: added, added: removed };
}

/** The pairs that can have instances in either version. */
export function populatedPairs({ pairs }: Pairing): TypePair[] {
  return [...pairs.values()].filter(
    ({ before, after }) => !before.type.abstract || !after.type.abstract,
  );
}

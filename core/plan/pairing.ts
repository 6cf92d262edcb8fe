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
  /** The pairs that can have instances, without those whose two sides are the very same. */
  changed: TypePair[];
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

function pairTypes(
  before: TypeLayout,
  after: TypeLayout,
  renames: Renames['members'] = [],
): TypePair {
  const own = (kind: MemberKind): Renames['members'] =>
    renames.filter((rename) => rename.kind === kind);
  const properties = match(before.properties, after.properties, own('property'));
  const roles = matchSpecialised(match(rolesOf(before), rolesOf(after), own('role')));
  return { before, after, properties, roles };
}

/** In a large schema nearly every type is paired with itself, plan after plan. */
const identities = new WeakMap<TypeLayout, TypePair>();

function identityOf(type: TypeLayout): TypePair {
  if (!identities.has(type)) identities.set(type, pairTypes(type, type));
  return identities.get(type)!;
}

function isIdentity(pair: TypePair): boolean {
  return pair.before === pair.after && identities.get(pair.before) === pair;
}

function pairingOf(parts: Omit<Pairing, 'changed'>): Pairing {
  return { ...parts, changed: populatedPairs(parts) };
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
  const pairs = new Map<string, TypePair>();
  for (const [old, next] of types.kept) {
    const own = byOwner.get(next.name);
    pairs.set(old.name, old === next && !own ? identityOf(old) : pairTypes(old, next, own));
  }
  return pairingOf({ before, after, pairs, removed: types.removed, added: types.added });
}

function flipMatching<Item>({ kept, removed, added }: Matching<Item>): Matching<Item> {
  return { kept: kept.map(([old, next]) => [next, old]), removed: added, added: removed };
}

function flipPair(pair: TypePair): TypePair {
  if (isIdentity(pair)) return pair;
  const { before, after, properties, roles } = pair;
  return {
    before: after,
    after: before,
    properties: flipMatching(properties),
    roles: flipMatching(roles),
  };
}

const flips = new WeakMap<Pairing['pairs'], Pairing>();

/** The same change, seen from the new version. An addition is planned as a removal in reverse. */
export function flipPairing({ before, after, pairs, removed, added }: Pairing): Pairing {
  if (!flips.has(pairs)) {
    const flipped = new Map<string, TypePair>();
    for (const pair of pairs.values()) flipped.set(pair.after.name, flipPair(pair));
    flips.set(
      pairs,
      pairingOf({ before: after, after: before, pairs: flipped, removed: added, added: removed }),
    );
  }
  return flips.get(pairs)!;
}

/** The pairs that can have instances in either version, and that have changed or are `wanted`. */
export function populatedPairs(
  { pairs }: Pick<Pairing, 'pairs'>,
  wanted: (pair: TypePair) => boolean = () => false,
): TypePair[] {
  return [...pairs.values()].filter(
    (pair) =>
      (!pair.before.type.abstract || !pair.after.type.abstract) &&
      (!isIdentity(pair) || wanted(pair)),
  );
}

/** The changed pairs, and the links in which a type that has changed or gone may have played. */
export function pairsWithChangedPlayers(pairing: Pairing): TypePair[] {
  const types = [...pairing.removed, ...pairing.changed.map(({ before }) => before)];
  const names = new Set(
    types.flatMap(({ type }) => [type.name, ...type.ancestors, ...type.interfaces]),
  );
  return populatedPairs(pairing, ({ roles }) =>
    roles.kept.some(([{ players }]) => players.some(({ name }) => names.has(name))),
  );
}

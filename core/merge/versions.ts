import type { Side } from './types';

export interface Versions<Value> {
  base: Value;
  ours: Value;
  theirs: Value;
}

export const SIDES: readonly Side[] = ['ours', 'theirs'];

export function otherSide(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

export function mapVersions<From, To>(
  { base, ours, theirs }: Versions<From>,
  map: (value: From, version: keyof Versions<From>) => To,
): Versions<To> {
  return { base: map(base, 'base'), ours: map(ours, 'ours'), theirs: map(theirs, 'theirs') };
}

/** The side that the merge follows: the only one that differs from the base. Undefined for a clash. */
export function leadingSide<Value>({ base, ours, theirs }: Versions<Value>): Side | undefined {
  if (theirs === base || theirs === ours) return 'ours';
  return ours === base ? 'theirs' : undefined;
}

/** What the side that changed it says, or `favoured` where both did. */
export function pick<Value>(versions: Versions<Value>, favoured: Side = 'ours'): Value {
  return versions[leadingSide(versions) ?? favoured];
}

/** The keys of all three, ours first. */
export function allKeys<Key>({
  base,
  ours,
  theirs,
}: Versions<ReadonlyMap<Key, unknown>>): Set<Key> {
  return new Set([...ours.keys(), ...theirs.keys(), ...base.keys()]);
}

export function versionsAt<Key, Value>(
  maps: Versions<ReadonlyMap<Key, Value>>,
  key: Key,
): Versions<Value | undefined> {
  return mapVersions(maps, (map) => map.get(key));
}

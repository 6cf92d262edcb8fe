/** The stored records that a batch touches, and what its earlier rows have made of them. */
import { identifiersOf, layoutOf } from '@/core/targets';
import type { PropertyValue, TypeLayout } from '@/core/targets';
import type { DataGraph, RolePlayer } from '@/server/graphs';
import { findByIds, findByPlayers, findByValues, findEach, keyOf } from './find';
import type { Found } from './find';
import { itemsOfValue, sameValue } from './identity';
import type { Identity, Values } from './identity';
import { castKey } from './players';

/** One object or link that a row stands for. */
export interface Draft {
  values: Map<string, PropertyValue>;
  players: RolePlayer[];
  identity: Identity;
}

export interface KnownRecord extends Found {
  /** Absent while it is as it is stored. */
  change?: 'created' | 'updated';
}

/** Each way to take one value of every named property. */
function tuplesOf(names: string[], values: Values): string[][] {
  const only = names.length === 1 ? values.get(names[0]!) : undefined;
  if (typeof only === 'string') return [[only]];
  return names.reduce<string[][]>(
    (tuples, name) =>
      tuples.flatMap((tuple) => itemsOfValue(values.get(name)).map((item) => [...tuple, item])),
    [[]],
  );
}

/** The furthest ancestor among whose instances these properties identify one. */
function scopeOf(data: DataGraph, type: TypeLayout, names: string[]): string {
  const { types } = layoutOf(data.snapshot.model);
  const hasIt = (name: string): boolean =>
    identifiersOf(types.get(name)!).some((own) => keyOf(own) === keyOf(names));
  return type.type.ancestors.findLast(hasIt) ?? type.name;
}

type Index = Map<string, string[]>;

export class KnownRecords {
  readonly records = new Map<string, KnownRecord>();
  /** Ids by values, for each list of properties that was looked up. */
  private readonly byValues = new Map<string, { names: string[]; index: Index }>();
  private readonly byPlayers: Index = new Map();
  private undoing: (() => void)[] = [];

  constructor(private readonly type: TypeLayout) {}

  async read(data: DataGraph, drafts: Draft[]): Promise<void> {
    const { type } = this;
    const searched = new Map(identifiersOf(type).map((names) => [keyOf(names), names]));
    const casts: [string, RolePlayer[]][] = [];
    const ids = new Set<string>();
    for (const { names, players, contentId } of drafts.map(({ identity }) => identity)) {
      if (contentId && type.entity === 'node') ids.add(contentId);
      else if (players.length > 0) casts.push([castKey(players), players]);
      else if (names.length > 0) searched.set(keyOf(names), names);
    }
    const readValues = async (names: string[]): Promise<void> => {
      const index: Index = new Map();
      this.byValues.set(keyOf(names), { names, index });
      const tuples = drafts.flatMap(({ values }) => tuplesOf(names, values));
      const answers = await findEach(
        tuples.map((tuple) => [keyOf(tuple), tuple] as const),
        (distinct) => findByValues(data, scopeOf(data, type, names), names, distinct, 'whole'),
      );
      this.remember(answers, index);
    };
    const readCasts = async (): Promise<void> =>
      this.remember(
        await findEach(casts, (distinct) => findByPlayers(data, type.name, distinct, 'whole')),
        this.byPlayers,
      );
    const readIds = async (): Promise<void> => {
      const found = ids.size > 0 ? await findByIds(data, type, [...ids]) : [];
      for (const record of found.flat()) this.records.set(record.id, record);
    };
    await Promise.all([...[...searched.values()].map(readValues), readCasts(), readIds()]);
  }

  /** The records that have one of these values of the named properties. */
  holders(names: string[], values: Values): KnownRecord[] {
    const { index } = this.byValues.get(keyOf(names))!;
    const found: KnownRecord[] = [];
    for (const tuple of tuplesOf(names, values)) {
      for (const id of index.get(keyOf(tuple)) ?? []) found.push(this.records.get(id)!);
    }
    return found.length > 1 ? [...new Set(found)] : found;
  }

  matches({ values, identity: { names, players, contentId } }: Draft): KnownRecord[] {
    const same = contentId && this.records.get(contentId);
    if (same) return [same];
    if (players.length === 0) return contentId ? [] : this.holders(names, values);
    const { type } = this;
    const agrees = (record: KnownRecord): boolean =>
      names.every((name) => {
        const [given, stored] = [values.get(name), record.properties.get(name)];
        const fallback = type.properties.get(name)!.property.default;
        return (
          sameValue(type, name, given, stored) ||
          (given === undefined && itemsOfValue(stored).join() === fallback)
        );
      });
    const fitting = (this.byPlayers.get(castKey(players)) ?? [])
      .map((id) => this.records.get(id)!)
      .filter(agrees);
    return contentId ? fitting.filter((record) => record.type === type).slice(0, 1) : fitting;
  }

  /** A value that a record gives up stays taken for the batch: the store may write in any order. */
  put(record: KnownRecord, { players }: Identity): void {
    this.set(this.records, record.id, record);
    const add = (index: Index, key: string): void => {
      const ids = index.get(key);
      if (!ids?.includes(record.id)) this.set(index, key, ids ? [...ids, record.id] : [record.id]);
    };
    for (const { names, index } of this.byValues.values()) {
      for (const tuple of tuplesOf(names, record.properties)) add(index, keyOf(tuple));
    }
    if (players.length > 0) add(this.byPlayers, castKey(players));
  }

  /** Changes a map so that `endRow` can take it back. */
  set<Value>(map: Map<string, Value>, key: string, value: Value): void {
    const earlier = map.get(key);
    this.undoing.push(() => (earlier === undefined ? map.delete(key) : map.set(key, earlier)));
    map.set(key, value);
  }

  /** A row that stands for several records is taken whole or not at all. */
  endRow(isAccepted: boolean): void {
    if (!isAccepted) for (const undo of this.undoing.reverse()) undo();
    this.undoing = [];
  }

  private remember(answers: Map<string, Found[]>, index: Index): void {
    for (const [key, found] of answers) {
      if (found.length > 0)
        index.set(
          key,
          found.map(({ id }) => id),
        );
      for (const record of found) this.records.set(record.id, record);
    }
  }
}

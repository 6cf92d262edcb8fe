/** Merges three declarations of one thing, facet by facet. */
import { fieldOf, meaningOf } from '@/core/edit';
import type { Bag, Facet } from '@/core/edit';
import { formatCardinality } from '@/core/model';
import type { Player } from '@/core/model';
import { languageOf } from '@/core/read';
import { keyed, mergeKeyed } from './order';
import type { Side } from './types';
import { allKeys, leadingSide, mapVersions } from './versions';
import type { Versions } from './versions';

/** A facet that the two sides changed in different ways. */
export interface Dispute {
  /** The names of the members that it is in: a property, or a role and its player. */
  members: string[];
  /** Field names from the member down; empty where the member or element itself is disputed. */
  fields: string[];
  /** In words. Null where it is not set. */
  values: Versions<string | null>;
}

export interface Arbiter {
  settle(dispute: Dispute): Side;
  /** The side that a member must follow even where nothing clashes. With none, the element's own facets. */
  imposed(member: string | undefined): Side | undefined;
}

type Place = Pick<Dispute, 'members' | 'fields'>;
type Values = Versions<unknown>;
type FacetOf<Is> = Extract<Facet, { is: Is }>;

function inWords(facet: Facet, value: unknown): string | null {
  if (value === undefined) return null;
  if (facet.is === 'members') return (value as never[]).map((one) => facet.name(one)).join(', ');
  if (facet.is !== 'set') return meaningOf(facet, value) || null;
  return (value as never[]).map((item) => facet.meaning(item)).join(', ');
}

const WHOLE_CARDINALITY: Facet = { is: 'value', meaning: formatCardinality };

/** A new `@card` states both bounds, where `required` and `many` state one each. */
function isAnnotatedAnew(owners: Values): boolean {
  const { base, ours, theirs } = owners as Versions<Pick<Player, 'cardinality' | 'range'>>;
  return (
    !base.cardinality && [ours, theirs].every(({ range }) => languageOf(range.file) === 'typeql')
  );
}

/** Both sides put something of their own in the place of one member. */
function isReplacedTwice(facet: Facet, values: Values): boolean {
  return facet.is === 'members' && !mergeSet({ is: 'set', meaning: facet.name }, values);
}

export class FacetMerger {
  constructor(private readonly arbiter: Arbiter) {}

  /** An element or a member. Unlike a facet, it cannot be half there. */
  mergeDefinition(facet: Facet, values: Values, members: string[] = []): unknown {
    const meanings = mapVersions(values, (value) =>
      value === undefined ? undefined : meaningOf(facet, value),
    );
    const place = { members, fields: [] };
    if (values.base && values.ours && values.theirs) return this.merge(facet, values, place);
    const imposed = members.length === 0 ? this.arbiter.imposed(undefined) : undefined;
    const side = imposed ?? leadingSide(meanings);
    if (side) return values[side];
    const state = values.base ? 'changed' : 'added';
    const words = mapVersions(values, (value, version) => {
      if (version === 'base') return value ? 'defined' : null;
      return value ? state : 'removed';
    });
    return values[this.arbiter.settle({ ...place, values: words })];
  }

  private merge(facet: Facet, values: Values, place: Place): unknown {
    if (facet.is === 'members') return this.mergeMembers(facet, values, place);
    const isElement = place.members.length + place.fields.length === 0;
    if (isElement && facet.is === 'record') return this.mergeRecord(facet, values, place);
    const imposed = place.members.length === 0 ? this.arbiter.imposed(undefined) : undefined;
    const side = imposed ?? leadingSide(mapVersions(values, (value) => meaningOf(facet, value)));
    if (side) return values[side];
    if (facet.is === 'record') return this.mergeRecord(facet, values, place);
    if (facet.is === 'dictionary') return this.mergeDictionary(values, place);
    return (facet.is === 'set' && mergeSet(facet, values)) || this.clash(facet, values, place);
  }

  private clash(facet: Facet, values: Values, place: Place): unknown {
    const words = mapVersions(values, (value) => inWords(facet, value));
    return values[this.arbiter.settle({ ...place, values: words })];
  }

  private mergeRecord({ fields }: FacetOf<'record'>, values: Values, place: Place): Bag {
    const merged: Bag = { ...(values.theirs as Bag), ...(values.ours as Bag) };
    for (const [key, field] of Object.entries(fields)) {
      if (!field) continue;
      const own = mapVersions(values, (value) => fieldOf(value, key, field));
      const inner = { ...place, fields: [...place.fields, key] };
      if (key === 'cardinality' && isAnnotatedAnew(values))
        merged[key] = this.merge(WHOLE_CARDINALITY, own, inner);
      else if (key === 'players' && isReplacedTwice(field, own))
        merged[key] = this.clash(field, own, inner);
      else merged[key] = this.merge(field, own, inner);
    }
    return merged;
  }

  private mergeDictionary(values: Values, place: Place): Bag {
    const maps = mapVersions(values, (value) => new Map(Object.entries((value ?? {}) as Bag)));
    const entries = [...allKeys(maps)].flatMap((key) => {
      const texts = mapVersions(maps, (map) => (map.has(key) ? String(map.get(key)) : null));
      const dispute = { ...place, fields: [...place.fields, key], values: texts };
      const text = texts[leadingSide(texts) ?? this.arbiter.settle(dispute)];
      return text === null ? [] : [[key, text] as const];
    });
    return Object.fromEntries(entries);
  }

  private mergeMembers(facet: FacetOf<'members'>, values: Values, { members }: Place): unknown[] {
    const maps = mapVersions(values, (value) => keyed((value ?? []) as never[], facet.name));
    return mergeKeyed<unknown>(maps, (versions, name) => {
      const imposed = members.length === 0 ? this.arbiter.imposed(name) : undefined;
      return imposed
        ? versions[imposed]
        : this.mergeDefinition(facet.of, versions, [...members, name]);
    });
  }
}

/** Undefined for a clash. */
function mergeSet(facet: FacetOf<'set'>, values: Values): unknown[] | undefined {
  if (facet.isOpen && !(values.base && values.ours && values.theirs)) return undefined;
  const maps = mapVersions(
    values,
    (value) => new Map(((value ?? []) as never[]).map((item) => [facet.meaning(item), item])),
  );
  const { base, ours, theirs } = maps;
  const only = (side: typeof ours, other: typeof ours): boolean =>
    [...side.keys()].some((key) => !base.has(key) && !other.has(key));
  // An item that is changed looks like one removed and another added.
  const bothDropped = [...base.keys()].some((key) => !ours.has(key) && !theirs.has(key));
  if (bothDropped && only(ours, theirs) && only(theirs, ours)) return undefined;
  const merged = mergeKeyed<unknown>(maps, (item) =>
    item.base === undefined || (item.ours !== undefined && item.theirs !== undefined)
      ? (item.ours ?? item.theirs)
      : undefined,
  );
  return facet.isOpen && merged.length === 0 ? undefined : merged;
}

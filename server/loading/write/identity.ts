/** What makes a row the same as a stored record, so that loading it again changes nothing. */
import { createHash } from 'node:crypto';
import { matchedNames, rolesOf } from '@/core/loading';
import type { Mapping } from '@/core/loading';
import { identifiersOf } from '@/core/targets';
import type { PropertyValue, TypeLayout } from '@/core/targets';
import type { RolePlayer } from '@/server/graphs';
import { columnOfRule } from './players';
import { Rejection } from './rejection';

export type Values = ReadonlyMap<string, PropertyValue>;

export interface Identity {
  /** The properties whose values must agree. */
  names: string[];
  /** The players that must agree. */
  players: RolePlayer[];
  /** For a record without a key: the id that its content gives it. */
  contentId?: string;
}

export function itemsOfValue(value: PropertyValue | undefined): string[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

function comparable(type: TypeLayout, name: string, value: PropertyValue | undefined): string[] {
  const items = itemsOfValue(value);
  return type.properties.get(name)!.property.ordered ? items : items.toSorted();
}

export function sameValue(
  type: TypeLayout,
  name: string,
  a?: PropertyValue,
  b?: PropertyValue,
): boolean {
  if (typeof a !== 'object' || typeof b !== 'object') return a === b;
  return comparable(type, name, a).join('\0') === comparable(type, name, b).join('\0');
}

function contentId(
  type: TypeLayout,
  values: Values,
  names: string[],
  players: RolePlayer[],
): string {
  const content = names
    .filter((name) => values.has(name))
    .sort()
    .map((name) => [name, comparable(type, name, values.get(name))]);
  const cast = rolesOf(type).flatMap(({ name, ordered }) => {
    const ids = players.filter(({ role }) => role === name).map(({ id }) => id);
    return ids.length > 0 ? [[name, ordered ? ids : ids.sort()].join()] : [];
  });
  const text = JSON.stringify([type.name, content, cast.sort()]);
  return createHash('sha256').update(text).digest('hex').slice(0, 32);
}

export function columnOf(
  { columns, players }: Mapping,
  name: string | undefined,
): string | undefined {
  const player = players.find(({ role }) => role === name);
  return (
    columns.find(({ property }) => property === name)?.column ?? (player && columnOfRule(player))
  );
}

/**
 * In order: what `match` names; a key or unique property; the players, where a link's cardinality
 * allows no second link between them; and otherwise all that the row says.
 */
export function identifierFor(
  type: TypeLayout,
  mapping: Mapping,
): (values: Values, players: RolePlayer[]) => Identity {
  const matched = matchedNames(mapping);
  const matchedValues = matched.filter((name) => type.properties.has(name));
  const filled = [...new Set(mapping.columns.map(({ property }) => property))];
  // A row that lacks its key is faulty, and must not update whichever record shares a unique value.
  const keys = type.type.keys.filter((key) => key.every((name) => filled.includes(name)));
  const identifiers = keys.length > 0 && mapping.mode !== 'append' ? keys : identifiersOf(type);
  const isSingular = rolesOf(type).some(
    ({ name, players }) =>
      mapping.players.some(({ role }) => role === name) &&
      players.every(({ cardinality }) => cardinality.max === 1),
  );
  const missing = (name: string): Rejection =>
    new Rejection(columnOf(mapping, name), `${name} is required: it identifies the ${type.name}.`);

  return (values, players) => {
    if (matched.length > 0) {
      const lacking = matched.find(
        (name) => !values.has(name) && !players.some(({ role }) => role === name),
      );
      if (lacking) throw missing(lacking);
      return {
        names: matchedValues,
        players: players.filter(({ role }) => matched.includes(role)),
      };
    }
    const names = identifiers.find((identifier) => identifier.every((name) => values.has(name)));
    if (names) return { names, players: [] };
    if (mapping.mode === 'append' && players.length > 0) return { names: [], players };
    const needed =
      type.type.keys[0] ?? (mapping.mode === 'append' ? (identifiers[0] ?? filled) : undefined);
    if (needed) throw missing(needed.find((name) => !values.has(name)) ?? needed[0]!);
    if (values.size + players.length === 0)
      throw new Rejection(undefined, 'No matched column has a value.');
    const content = isSingular ? [] : filled;
    return { names: content, players, contentId: contentId(type, values, content, players) };
  };
}

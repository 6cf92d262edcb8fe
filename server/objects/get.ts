import { cypherLiteral, ID_KEY, identifiersOf, quoteName, storageFault } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import { idLabel } from '@/server/graphs';
import { StudioError } from '@/server/platform';
import { matchAll } from './filters';
import type { Match } from './filters';
import { readItems, readMatching } from './items';
import type { Item } from './items';
import { readHandle, selectHandle } from './places';
import type { SelectedHandle } from './places';
import { patternOf, scopeOf } from './scope';
import type { Scope } from './scope';
import { collect } from './view';
import type { View } from './view';

/**
 * One record, by its id or its key. A key is the value of the type's key (a list, if it has several
 * parts, in the order of their names), or the values of any key or unique property under their names.
 */
export interface Address {
  type: string;
  id?: string;
  key?: string | string[] | Record<string, string>;
}

async function readMatches(view: View, { types }: Scope, matches: Match[]): Promise<Item[]> {
  const [only] = matches;
  if (only && types.length === 1) return readMatching(view, types[0]!, only.clauses);
  const rows = await Promise.all(
    matches.map(({ source, clauses }) =>
      collect<SelectedHandle>(view, clauses, `[${selectHandle(source)}]`),
    ),
  );
  const handles = rows.flat().flatMap((row) => readHandle(view, row) ?? []);
  return readItems(
    view,
    handles.filter(({ type }) => types.includes(type)),
  );
}

function matchIds({ layout }: View, source: TypeLayout, ids: readonly string[]): string {
  const list = cypherLiteral([...new Set(ids)]);
  const id = quoteName(ID_KEY);
  // Edges have no index on their ids, so they are read through once.
  if (source.entity === 'edge') return `MATCH ${patternOf(source)} WHERE n.${id} IN ${list}`;
  return `UNWIND ${list} AS _id MATCH (n:${idLabel(layout, source.name)} {${id}: _id})`;
}

/** Those that exist, in the order given. */
export async function objectsById(
  view: View,
  type: string,
  ids: readonly string[],
): Promise<Item[]> {
  const scope = scopeOf(view, type);
  const storable = ids.filter((id) => !storageFault({ identifying: true }, id));
  const matches = scope.sources.map((source) => ({
    source,
    clauses: matchIds(view, source, storable),
  }));
  const found = new Map((await readMatches(view, scope, matches)).map((item) => [item.id, item]));
  return ids.flatMap((id) => found.get(id) ?? []);
}

function keyValues(view: View, type: string, key: NonNullable<Address['key']>): [string, string][] {
  const layout = view.layout.types.get(type);
  const identifiers = layout ? identifiersOf(layout) : [];
  const isNamed = typeof key === 'object' && !Array.isArray(key);
  const values = isNamed ? Object.values(key) : [key].flat();
  const given = isNamed
    ? Object.keys(key)
    : identifiers.find((names) => names.length === values.length);
  const isKey =
    given &&
    identifiers.some(
      (names) => names.length === given.length && names.every((name) => given.includes(name)),
    );
  if (isKey) return given.map((name, at) => [name, values[at]!]);
  const known = identifiers.map((names) => `\`${names.join('` with `')}\``).join(', or by ');
  const message = known
    ? `A \`${type}\` is found by ${known}.`
    : `\`${type}\` has no key. Ask by id.`;
  throw new StudioError('BAD_REQUEST', message);
}

export async function findObject(
  view: View,
  { type, id, key }: Address,
): Promise<Item | undefined> {
  if (id !== undefined) return (await objectsById(view, type, [id]))[0];
  if (key === undefined) throw new StudioError('BAD_REQUEST', 'Give an `id` or a `key`.');
  const scope = scopeOf(view, type);
  const filters = keyValues(view, type, key).map(
    ([property, value]) => ({ property, operator: 'eq', value }) as const,
  );
  return (await readMatches(view, scope, await matchAll(view, scope, filters)))[0];
}

export async function getObject(view: View, address: Address): Promise<Item> {
  const item = await findObject(view, address);
  if (item) return item;
  const { type, id, key } = address;
  const asked =
    id === undefined ? `the key ${JSON.stringify(key)}` : `the id ${JSON.stringify(id)}`;
  throw new StudioError('NOT_FOUND', `There is no \`${type}\` with ${asked}.`);
}

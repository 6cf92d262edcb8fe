/** Looks up many records at once. Each answer is in the order of the questions. */
import { isA } from '@/core/model';
import { concreteLayouts, decodeRecord, encodeItem, ID_KEY, identifierOwner } from '@/core/targets';
import { identifiersOf, layoutOf, layoutOfLabels, propertyOf, quoteName } from '@/core/targets';
import { ROLE_PREFIX, roleEdge, selectRecord } from '@/core/targets';
import type { CypherParameter, Layout, StoredRecord, TypeLayout } from '@/core/targets';
import { idLabel } from '@/server/graphs';
import type { DataGraph, RolePlayer } from '@/server/graphs';

export interface Found extends StoredRecord {
  players: RolePlayer[];
}

/** `ids` leaves out properties and players, which is much cheaper. */
export type Detail = 'ids' | 'whole';

type End = [edge: string, labels: string[], id: string];

/** A query up to its `RETURN`. It binds `n`, and `row`, whose first item numbers the question. */
interface Search {
  type: TypeLayout;
  query: string;
  rows: CypherParameter[];
}

const ID = quoteName(ID_KEY);

function selection(layout: Layout, type: TypeLayout, detail: Detail): string {
  const labels = type.entity === 'node' ? 'labels(n)' : '[type(n)]';
  if (detail === 'ids') return `[${labels}, {${ID}: n.${ID}}, {}] AS record`;
  const record = `${selectRecord('n', type.entity, concreteLayouts(layout, type.name))} AS record`;
  if (type.type.kind === 'objectType') return record;
  if (type.entity === 'node')
    return `${record}, [(n)-[e]->(p) | [type(e), labels(p), p.${ID}]] AS ends`;
  const end = (side: string, node: string): string =>
    `['${side}', labels(${node}(n)), ${node}(n).${ID}]`;
  return `${record}, [${end('start', 'startNode')}, ${end('end', 'endNode')}] AS ends`;
}

function playersOf(layout: Layout, link: TypeLayout, ends: End[]): RolePlayer[] {
  return ends.flatMap(([edge, labels, id]) => {
    const type = layoutOfLabels(layout, labels)?.name;
    if (!type) return [];
    if (link.entity === 'edge')
      return { role: edge === 'start' ? link.sourceRole : link.targetRole, type, id };
    return edge.startsWith(ROLE_PREFIX) ? { role: edge.slice(ROLE_PREFIX.length), type, id } : [];
  });
}

async function run(
  data: DataGraph,
  scope: string,
  count: number,
  searches: Search[],
  detail: Detail,
): Promise<Found[][]> {
  const layout = layoutOf(data.snapshot.model);
  const answers = Array.from({ length: count }, (): Found[] => []);
  const seen = new Set<string>();
  for (const { type, query, rows } of searches.filter((search) => search.rows.length > 0)) {
    const result = await data.connection.read<{ at: number; record: unknown; ends?: End[] }>(
      data.graph,
      `${query} RETURN row[0] AS at, ${selection(layout, type, detail)}`,
      { rows },
    );
    for (const { at, record, ends = [] } of result.rows) {
      const found = decodeRecord(layout, record);
      if (!found || !isA(found.type.type, scope) || seen.has(`${at} ${found.id}`)) continue;
      seen.add(`${at} ${found.id}`);
      answers[at]!.push({ ...found, players: playersOf(layout, found.type, ends) });
    }
  }
  return answers;
}

function patternOf({ entity, label }: TypeLayout, properties = ''): string {
  const inner = `n:${quoteName(label)} ${properties}`;
  return entity === 'node' ? `(${inner})` : `()-[${inner}]->()`;
}

function indexedName(type: TypeLayout, names: string[]): string[] | undefined {
  return identifiersOf(type).find((identifier) =>
    identifier.every((name) => names.includes(name) && !type.properties.get(name)!.many),
  );
}

/** Without an index, the store groups its values with the wanted ones: one pass for a whole batch. */
function searchByValues(type: TypeLayout, names: string[], tuples: string[][]): Search {
  const properties = names.map((name) => type.properties.get(name)!);
  const rows = tuples.map((tuple, at) => [
    at,
    ...tuple.map((value, part) => encodeItem(properties[part]!, value)),
  ]);
  const indexed = indexedName(type, names) ?? [];
  const keys = indexed.map(
    (name) => `${quoteName(type.properties.get(name)!.key)}: row[${names.indexOf(name) + 1}]`,
  );
  const first = propertyOf('n', properties[0]!);
  const candidates =
    keys.length > 0
      ? `UNWIND $rows AS row MATCH ${patternOf(type, `{${keys.join(', ')}}`)}`
      : `MATCH ${patternOf(type)} WHERE ${first} IS NOT NULL UNWIND [] + ${first} AS value ` +
        'WITH collect([value, n, null]) AS held UNWIND held + [row IN $rows | [row[1], null, row]] AS pair ' +
        'WITH pair[0] AS value, collect(pair[1]) AS holders, collect(pair[2]) AS wanted ' +
        'UNWIND wanted AS row UNWIND holders AS n';
  // The index compares numbers as doubles, so what it finds is compared again.
  const exact = properties.map(
    (property, part) => `row[${part + 1}] IN ([] + ${propertyOf('n', property)})`,
  );
  return { type, rows, query: `${candidates} WITH n, row WHERE ${exact.join(' AND ')}` };
}

/** The instances of a type or interface that have these values; for a list, among theirs. */
export function findByValues(
  data: DataGraph,
  scope: string,
  names: string[],
  tuples: string[][],
  detail: Detail,
): Promise<Found[][]> {
  const layout = layoutOf(data.snapshot.model);
  const own = layout.types.get(scope);
  const labelled = concreteLayouts(layout, scope).map((type) => {
    const indexed = indexedName(type, names);
    if (type.entity === 'edge') return type;
    const owner = indexed ? identifierOwner(layout, type, indexed) : own;
    return owner?.entity === 'node' && names.every((name) => owner.properties.has(name))
      ? owner
      : type;
  });
  const searches = [...new Set(labelled)].map((type) => searchByValues(type, names, tuples));
  return run(data, scope, tuples.length, searches, detail);
}

export function findByIds(data: DataGraph, type: TypeLayout, ids: string[]): Promise<Found[][]> {
  const label = idLabel(layoutOf(data.snapshot.model), type.name);
  const query = `UNWIND $rows AS row MATCH (n:${label} {${ID}: row[1]})`;
  return run(
    data,
    type.name,
    ids.length,
    [{ type, query, rows: ids.map((id, at) => [at, id]) }],
    'whole',
  );
}

function queryByPlayers(layout: Layout, type: TypeLayout, players: RolePlayer[]): string {
  const bound = players.map(
    (player, at) => `MATCH (p${at}:${idLabel(layout, player.type)} {${ID}: row[${at + 1}]}) WITH *`,
  );
  const link = `n:${quoteName(type.label)}`;
  const end = (role: string): string => {
    const at = players.findIndex((player) => player.role === role);
    return at < 0 ? '()' : `(p${at})`;
  };
  const paths =
    type.entity === 'edge'
      ? [`${end(type.sourceRole)}-[${link}]->${end(type.targetRole)}`]
      : players.map(
          ({ role }, at) => `(p${at})<-[:${quoteName(roleEdge(role))}]-(${at === 0 ? link : 'n'})`,
        );
  return `UNWIND $rows AS row ${bound.join(' ')} MATCH ${paths.join(', ')}`;
}

/** The links of a type in which at least these players have these roles. */
export function findByPlayers(
  data: DataGraph,
  scope: string,
  casts: RolePlayer[][],
  detail: Detail,
): Promise<Found[][]> {
  const layout = layoutOf(data.snapshot.model);
  const searches = new Map<string, Search>();
  for (const type of concreteLayouts(layout, scope)) {
    const hasRole = ({ role }: RolePlayer): boolean =>
      type.type.kind === 'linkType' && type.type.roles.has(role);
    for (const [at, players] of casts.entries()) {
      if (players.length === 0 || !players.every(hasRole)) continue;
      const shape = [type.name, ...players.map((player) => `${player.role} ${player.type}`)].join(
        '\n',
      );
      const search = searches.get(shape) ?? {
        type,
        query: queryByPlayers(layout, type, players),
        rows: [],
      };
      searches.set(shape, search);
      search.rows.push([at, ...players.map(({ id }) => id)]);
    }
  }
  return run(data, scope, casts.length, [...searches.values()], detail);
}

/** Asks each distinct question once, and answers by its key. */
export async function findEach<Question>(
  questions: Iterable<readonly [key: string, question: Question]>,
  find: (distinct: Question[]) => Promise<Found[][]>,
): Promise<Map<string, Found[]>> {
  const distinct = new Map(questions);
  const answers = await find([...distinct.values()]);
  return new Map([...distinct.keys()].map((key, at) => [key, answers[at]!]));
}

/** No stored value holds a NUL, so it keeps the parts of a key apart. */
export function keyOf(parts: readonly string[]): string {
  return parts.length === 1 ? parts[0]! : parts.join('\0');
}

/** Batched writes. They check nothing but what the store itself enforces. */
import { encodeValue, ID_KEY, labelsClause, layoutOf, POSITION_KEY } from '@/core/targets';
import { propertyOf, quoteName, roleEdge } from '@/core/targets';
import type { CypherParameter, EdgeLayout, Layout, NodeLayout } from '@/core/targets';
import type { PropertyValue, StoredProperty, TypeLayout } from '@/core/targets';
import type { DataGraph } from './live-data';

/** A stored object, or a link that plays a role. `type` is its own type or an ancestor. */
export interface RecordRef {
  type: string;
  id: string;
}

export interface RolePlayer extends RecordRef {
  role: string;
}

export interface NewRecord {
  id: string;
  /** Canonical values under their model names. */
  properties: ReadonlyMap<string, PropertyValue>;
  /** For a link. An ordered role keeps the order given here. */
  players?: readonly RolePlayer[];
}

type Lists = Record<string, CypherParameter[]>;

interface Statement {
  /** Each reads its own list of `lists`, and all run as one query. */
  parts: string[];
  lists: Lists;
}

const ID = quoteName(ID_KEY);

/** The label whose index finds a node of this type by id. */
export function idLabel(layout: Layout, type: string): string {
  const found = layout.types.get(type);
  if (found?.entity !== 'node') throw new Error(`${type} is not stored as nodes.`);
  return quoteName(found.labels.at(-1)!);
}

function addRow({ parts, lists }: Statement, part: string, row: CypherParameter): void {
  const known = parts.indexOf(part);
  (lists[`rows${known < 0 ? parts.push(part) - 1 : known}`] ??= []).push(row);
}

async function run({ connection, graph }: DataGraph, { parts, lists }: Statement): Promise<number> {
  if (parts.length === 0) return 0;
  const query = parts
    .map((part, at) => `UNWIND $rows${at} AS row ${part}`)
    .join(' WITH count(*) AS done ');
  const { statistics } = await connection.write(graph, query, lists);
  return statistics.get('Relationships created') ?? 0;
}

function countPlayers(records: readonly NewRecord[]): number {
  return records.reduce((sum, { players = [] }) => sum + players.length, 0);
}

async function runLinking(
  data: DataGraph,
  statement: Statement,
  typeName: string,
  edges: number,
): Promise<void> {
  if ((await run(data, statement)) !== edges)
    throw new Error(`Some players of ${typeName} links are not stored.`);
}

function usedProperties(type: TypeLayout, records: readonly NewRecord[]): StoredProperty[] {
  return [...type.properties.values()].filter(({ name }) =>
    records.some(({ properties }) => properties.has(name)),
  );
}

/** Rows are lists, id first, which the store reads much faster than maps. */
function rowOf(used: StoredProperty[], { id, properties }: NewRecord): CypherParameter[] {
  return [id, ...used.map((property) => encodeValue(property, properties.get(property.name)))];
}

function contentClause(used: StoredProperty[]): string {
  const values = used.map(({ key }, at) => `${quoteName(key)}: row[${at + 1}]`);
  return `{${[`${ID}: row[0]`, ...values].join(', ')}}`;
}

/** Binds `a` and `b` to the nodes whose ids stand last in the row. */
function matchEnds(first: string, second: string): string {
  return `MATCH (a:${first} {${ID}: row[-2]}) WITH a, row MATCH (b:${second} {${ID}: row[-1]})`;
}

function addEdgeRow(
  statement: Statement,
  layout: Layout,
  type: EdgeLayout,
  { players = [] }: NewRecord,
  [clause, row]: [string, CypherParameter[]],
): void {
  const source = players.find(({ role }) => role === type.sourceRole);
  const target = players.find(({ role }) => role === type.targetRole);
  if (!source || !target) throw new Error(`A ${type.name} link needs both of its players.`);
  const ends = matchEnds(idLabel(layout, source.type), idLabel(layout, target.type));
  addRow(statement, `${ends} ${clause}`, [...row, source.id, target.id]);
}

function addRoleEdges(
  statement: Statement,
  layout: Layout,
  type: NodeLayout,
  { id, players = [] }: NewRecord,
): void {
  const places = new Map<string, number>();
  for (const player of players) {
    const place = places.get(player.role) ?? 0;
    places.set(player.role, place + 1);
    const isOrdered = type.type.kind === 'linkType' && type.type.roles.get(player.role)?.ordered;
    const position = isOrdered ? ` {${quoteName(POSITION_KEY)}: row[0]}` : '';
    const ends = matchEnds(idLabel(layout, type.name), idLabel(layout, player.type));
    const edge = `[:${quoteName(roleEdge(player.role))}${position}]`;
    addRow(statement, `${ends} CREATE (a)-${edge}->(b)`, [place, id, player.id]);
  }
}

/**
 * Creates objects or links of exactly one type, in one atomic query. A few thousand a call is
 * fastest. Players must be stored already, or be among `records`.
 */
export async function createRecords(
  data: DataGraph,
  typeName: string,
  records: readonly NewRecord[],
): Promise<void> {
  const layout = layoutOf(data.snapshot.model);
  const type = layout.types.get(typeName);
  if (!type) throw new Error(`There is no type ${typeName}.`);
  const used = usedProperties(type, records);
  const content = `${labelsClause(type)} ${contentClause(used)}`;
  const statement: Statement = { parts: [], lists: {} };
  if (type.entity === 'edge') {
    const clause = `CREATE (a)-[${content}]->(b)`;
    for (const record of records) {
      addEdgeRow(statement, layout, type, record, [clause, rowOf(used, record)]);
    }
  } else {
    const clause = `CREATE (${content})`;
    for (const record of records) addRow(statement, clause, rowOf(used, record));
    for (const record of records) addRoleEdges(statement, layout, type, record);
  }
  await runLinking(
    data,
    statement,
    typeName,
    type.entity === 'edge' ? records.length : countPlayers(records),
  );
}

/** Gives their players to stored links that are nodes, and were created without any. */
export async function addPlayers(
  data: DataGraph,
  typeName: string,
  records: readonly NewRecord[],
): Promise<void> {
  const layout = layoutOf(data.snapshot.model);
  const type = layout.types.get(typeName);
  if (type?.entity !== 'node') throw new Error(`${typeName} is not stored as nodes.`);
  const statement: Statement = { parts: [], lists: {} };
  for (const record of records) addRoleEdges(statement, layout, type, record);
  await runLinking(data, statement, typeName, countPlayers(records));
}

/**
 * Sets the given properties of stored records of one type, and leaves their others. A link that is
 * stored as an edge is found between its players.
 */
export async function updateRecords(
  data: DataGraph,
  typeName: string,
  records: readonly NewRecord[],
): Promise<void> {
  const layout = layoutOf(data.snapshot.model);
  const type = layout.types.get(typeName);
  if (!type) throw new Error(`There is no type ${typeName}.`);
  const used = usedProperties(type, records);
  if (used.length === 0) return;
  const settings = used.map((property, at) => {
    const value = propertyOf('n', property);
    return `${value} = coalesce(row[${at + 1}], ${value})`;
  });
  const set = `SET ${settings.join(', ')}`;
  const clause =
    type.entity === 'edge'
      ? `WITH a, b, row MATCH (a)-[n:${quoteName(type.label)}]->(b) WITH n, row WHERE n.${ID} = row[0] ${set}`
      : `MATCH (n:${idLabel(layout, typeName)} {${ID}: row[0]}) ${set}`;
  const statement: Statement = { parts: [], lists: {} };
  for (const record of records) {
    const row = rowOf(used, record);
    if (type.entity === 'edge') addEdgeRow(statement, layout, type, record, [clause, row]);
    else addRow(statement, clause, row);
  }
  await run(data, statement);
}

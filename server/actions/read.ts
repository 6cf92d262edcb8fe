import { EditRefused, findNode, ID, idLabels, MOST_CHANGES } from '@/core/actions';
import type { Instance, Player, ReadLinks } from '@/core/actions';
import { concreteLayouts, decodeRecord, decodeValue, layoutOf } from '@/core/targets';
import { layoutOfLabels, POSITION_KEY, quoteName, quoteText, ROLE_PREFIX } from '@/core/targets';
import { roleEdge, selectDerived, selectRecord, selectValue } from '@/core/targets';
import type { CypherParameter, Layout, PropertyValue, TypeLayout } from '@/core/targets';
import type { DataGraph } from '@/server/graphs';

type PlayerRow = [edge: string, labels: string[], id: string, position: number | null];

/** Reads `n`, which for an edge runs from `a` to `b`. */
function selectPlayers(type: TypeLayout): string {
  const player = (edge: string, node: string, position = 'null'): string =>
    `[${edge}, labels(${node}), ${node}.${ID}, ${position}]`;
  if (type.entity === 'edge') {
    const [source, target] = [type.sourceRole, type.targetRole].map(roleEdge).map(quoteText);
    return `[${player(source!, 'a')}, ${player(target!, 'b')}]`;
  }
  if (type.type.kind === 'objectType') return '[]';
  return `[(n)-[e]->(p) | ${player('type(e)', 'p', `e.${quoteName(POSITION_KEY)}`)}]`;
}

function playersOf(layout: Layout, rows: PlayerRow[]): Player[] {
  return rows
    .flatMap(([edge, labels, id, position]): Player[] => {
      const type = layoutOfLabels(layout, labels)?.name;
      if (!type || !edge.startsWith(ROLE_PREFIX)) return [];
      return [{ role: edge.slice(ROLE_PREFIX.length), type, id, position: position ?? undefined }];
    })
    .sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
}

/** `types` are all nodes of one kind, or one edge type. */
async function read(
  { connection, graph, snapshot }: DataGraph,
  types: TypeLayout[],
  clauses: string[],
  parameters: Record<string, CypherParameter>,
): Promise<Instance[]> {
  const [first] = types;
  if (!first) return [];
  const layout = layoutOf(snapshot.model);
  const cypher = [
    ...clauses,
    `WITH DISTINCT n, ${selectPlayers(first)} AS players`,
    'WHERE all(id IN $others WHERE id IN [player IN players | player[2]])',
    `RETURN ${selectRecord('n', first.entity, types)} AS record, players LIMIT ${MOST_CHANGES + 1}`,
  ].join('\n');
  const { rows } = await connection.read<{ record: unknown; players: PlayerRow[] }>(graph, cypher, {
    others: [],
    ...parameters,
  });
  if (rows.length > MOST_CHANGES) {
    throw new EditRefused(`This involves too many \`${first.name}\` records for one action.`);
  }
  return rows.flatMap(({ record, players }) => {
    const stored = decodeRecord(layout, record);
    if (!stored || !types.includes(stored.type)) return [];
    return { ...stored, type: stored.type.name, players: playersOf(layout, players) };
  });
}

/** Those of the ids that are instances of a type or interface. */
export async function readInstances(
  data: DataGraph,
  typeName: string,
  ids: string[],
): Promise<Map<string, Instance>> {
  const layout = layoutOf(data.snapshot.model);
  const types = concreteLayouts(layout, typeName);
  const nodesOf = (kind: string): TypeLayout[] =>
    types.filter(({ entity, type }) => entity === 'node' && type.kind === kind);
  const byId = ['UNWIND $ids AS id', ...findNode('n', idLabels(layout, [typeName]), 'id')];
  const found = await Promise.all([
    read(data, nodesOf('objectType'), byId, { ids }),
    read(data, nodesOf('linkType'), byId, { ids }),
    ...types
      .filter(({ entity }) => entity === 'edge')
      .map((type) => {
        const edges = `MATCH (a)-[n:${quoteName(type.label)}]->(b) WITH a, n, b WHERE n.${ID} IN $ids`;
        return read(data, [type], [edges], { ids });
      }),
  ]);
  return new Map(found.flat().map((instance) => [instance.id, instance]));
}

export function linkReader(data: DataGraph): ReadLinks {
  const layout = layoutOf(data.snapshot.model);
  return ({ link, role }, player, others) => {
    const label = quoteName(link.label);
    const [anchor, pattern] =
      link.entity === 'edge'
        ? [role.name === link.sourceRole ? 'a' : 'b', `(a)-[n:${label}]->(b)`]
        : ['a', `(a)<-[:${quoteName(roleEdge(role.name))}]-(n:${label})`];
    const clauses = [
      ...findNode(anchor, idLabels(layout, [player.type]), '$id'),
      `MATCH ${pattern}`,
    ];
    return read(data, [link], clauses, { id: player.id, others });
  };
}

/** The values of those of the named properties that are derived. */
export async function readDerived(
  { connection, graph, snapshot }: DataGraph,
  instance: Instance,
  names: string[],
): Promise<[string, PropertyValue][]> {
  const layout = layoutOf(snapshot.model);
  const type = layout.types.get(instance.type)!;
  const derived = names.flatMap((name) => {
    const { declaration, domain } = type.type.properties.get(name) ?? {};
    if (!declaration?.derived) return [];
    const shape = { base: domain?.base ?? 'string', many: false, identifying: false };
    return { name, value: selectValue(shape, selectDerived('n', type, declaration.derived)) };
  });
  if (derived.length === 0) return [];
  const find = findNode('n', idLabels(layout, [type.name]), '$id').join('\n');
  const cypher = `${find} RETURN [${derived.map(({ value }) => value).join(', ')}] AS found`;
  const { rows } = await connection.read<{ found: unknown[] }>(graph, cypher, { id: instance.id });
  return derived.flatMap(({ name }, index) => {
    const value = decodeValue({ many: false }, rows[0]?.found[index]);
    return value === undefined ? [] : [[name, value]];
  });
}

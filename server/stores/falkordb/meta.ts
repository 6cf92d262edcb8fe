import { setTimeout } from 'node:timers/promises';
import { metaGraphOf } from '@/core/targets';
import { META_GRAPH, quoteName } from '@/core/targets';
import type { MetaNode, MirroredSpace } from '@/core/targets';
import type { FalkorConnection } from './connection';

const REMOVE_SPACE = 'MATCH (old {space: $space}) DETACH DELETE old';

function groupBy<Item>(items: Item[], nameOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const group = groups.get(nameOf(item)) ?? [];
    groups.set(nameOf(item), group);
    group.push(item);
  }
  return [...groups];
}

/** Replaces a Space's part of `eom_meta` in one query, so that no reader sees half of it. */
export async function mirrorMeta(
  connection: FalkorConnection,
  space: MirroredSpace,
  graph = META_GRAPH,
): Promise<void> {
  const { nodes, edges } = await metaGraphOf(space, () => setTimeout(0));
  await setTimeout(0);
  const nodeGroups = groupBy(nodes, ({ label }) => label);
  const places = new Map<MetaNode, number>(
    nodeGroups.flatMap(([, group]) => group).map((node, at) => [node, at]),
  );
  const edgeGroups = groupBy(edges, ({ type }) => type);
  const clauses = [
    `${REMOVE_SPACE} WITH count(*) AS removed WITH [] AS made`,
    ...nodeGroups.map(
      ([label], at) =>
        `CALL { UNWIND $nodes[${at}] AS row CREATE (n:${quoteName(label)}) SET n = row RETURN collect(n) AS more } WITH made + more AS made`,
    ),
    ...edgeGroups.map(
      ([type], at) =>
        `CALL { WITH made UNWIND $edges[${at}] AS row WITH made[row[0]] AS a, made[row[1]] AS b CREATE (a)-[:${quoteName(type)}]->(b) }`,
    ),
  ];
  // Requests get a turn between building a large graph and writing it out as parameters.
  await setTimeout(0);
  await connection.write(graph, [...clauses, 'RETURN size(made)'].join('\n'), {
    space: space.name,
    nodes: nodeGroups.map(([, group]) => group.map(({ properties }) => properties)),
    edges: edgeGroups.map(([, group]) =>
      group.map(({ from, to }) => [places.get(from), places.get(to)]),
    ),
  });
}

export async function removeFromMeta(connection: FalkorConnection, space: string): Promise<void> {
  await connection.write(META_GRAPH, REMOVE_SPACE, { space });
}

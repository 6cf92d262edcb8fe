import { decodeRecord, layoutOfLabels, selectRecord } from '@/core/targets';
import type { StoredRecord } from '@/core/targets';
import type { DataGraph, RecordRef } from '@/server/graphs';
import { collect, objectsById, unmaskedView } from '@/server/objects';
import type { Item, View } from '@/server/objects';
import type { IndexPlan } from './plan';

/** The objects that exist, as the view shows them. */
export async function readObjects(view: View, records: readonly RecordRef[]): Promise<Item[]> {
  const types = [...new Set(records.map(({ type }) => type))];
  const idsOf = (wanted: string): string[] => [
    ...new Set(records.filter(({ type }) => type === wanted).map(({ id }) => id)),
  ];
  const known = types.filter((type) => view.layout.model.objectTypes.has(type));
  const found = await Promise.all(known.map((type) => objectsById(view, type, idsOf(type))));
  return [...new Map(found.flat().map((item) => [item.id, item])).values()];
}

/** As they are indexed: unmasked, and without derived values. */
export async function readRecords(
  data: DataGraph,
  plan: IndexPlan,
  records: readonly RecordRef[],
): Promise<StoredRecord[]> {
  const items = await readObjects(unmaskedView(data), records);
  return items
    .filter(({ type }) => plan.types.has(type.name))
    .map(({ id, type, properties }) => ({
      id,
      type,
      properties: new Map([...properties].filter(([name]) => type.properties.has(name))),
    }));
}

/** The store numbers its nodes from 0. It is -1 when there are none. */
export async function lastNode({ connection, graph }: DataGraph): Promise<number> {
  const cypher = 'MATCH (n) RETURN max(id(n)) AS last';
  return (await connection.read<{ last: number | null }>(graph, cypher)).rows[0]?.last ?? -1;
}

/** The objects among the nodes numbered from `from` to just before `to`. */
export async function readWindow(
  data: DataGraph,
  plan: IndexPlan,
  from: number,
  to: number,
): Promise<StoredRecord[]> {
  const view = unmaskedView(data);
  const window = 'MATCH (n) WHERE id(n) >= $from AND id(n) < $to';
  // A query that names the properties of thousands of types takes the store minutes to compile.
  const present = await collect<string[]>(
    view,
    `${window} WITH DISTINCT labels(n) AS labels`,
    'labels',
    { from, to },
  );
  const layouts = present.flatMap((labels) => layoutOfLabels(view.layout, labels) ?? []);
  const rows = await collect(view, window, selectRecord('n', 'node', layouts), { from, to });
  return rows
    .flatMap((row) => decodeRecord(view.layout, row) ?? [])
    .filter(({ id, type }) => id !== '' && plan.types.has(type.name));
}

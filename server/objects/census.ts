import { ID_KEY, layoutOfLabels } from '@/core/targets';
import { collect } from './view';
import type { View } from './view';

/** The records of one type, without its subtypes'. */
export interface Census {
  type: string;
  count: number;
  /** How many have a value, for each stored property. */
  filled: [property: string, count: number][];
}

const SCANS = [
  'MATCH (n) UNWIND keys(n) AS key WITH labels(n) AS labels, key, count(n) AS filled',
  'MATCH ()-[n]->() UNWIND keys(n) AS key WITH [type(n)] AS labels, key, count(n) AS filled',
];

/** It reads the whole graph once, however many types there are. Types without records are left out. */
export async function takeCensus(view: View): Promise<Census[]> {
  const counts = new Map<string, Map<string, number>>();
  for (const scan of SCANS) {
    const rows = await collect<[string[], string, number]>(view, scan, '[labels, key, filled]');
    for (const [labels, key, filled] of rows) {
      const type = layoutOfLabels(view.layout, labels)?.name;
      if (type === undefined) continue;
      const byKey = counts.get(type) ?? new Map<string, number>();
      counts.set(type, byKey.set(key, (byKey.get(key) ?? 0) + Number(filled)));
    }
  }
  return [...counts].map(([type, byKey]) => ({
    type,
    count: byKey.get(ID_KEY) ?? 0,
    filled: [...view.layout.types.get(type)!.properties.values()].map(({ name, key }) => [
      name,
      byKey.get(key) ?? 0,
    ]),
  }));
}

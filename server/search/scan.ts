import type { Query } from '@/core/search';
import { ID_KEY, propertyOf, quoteName } from '@/core/targets';
import type { StoredProperty } from '@/core/targets';
import type { RecordRef } from '@/server/graphs';
import { collect } from '@/server/objects';
import type { View } from '@/server/objects';
import type { SearchedType } from './plan';

export function visibleProperties(
  view: View,
  { layout, open, secret }: SearchedType,
): StoredProperty[] {
  return [...open, ...secret].filter(({ name }) => !view.isMasked(layout.name, name));
}

function textOf(property: StoredProperty): string {
  const value = propertyOf('n', property);
  const line = (item: string): string => `coalesce(toStringOrNull(${item}), '') + '\\n'`;
  return property.many
    ? `reduce(_all = '', _item IN [] + coalesce(${value}, []) | _all + ${line('_item')})`
    : line(value);
}

async function labelsInUse({ data: { connection, graph } }: View): Promise<Set<string>> {
  const cypher = 'CALL db.meta.stats() YIELD labels';
  const { rows } = await connection.read<{ labels: Record<string, number> }>(graph, cypher);
  const counts = Object.entries(rows[0]?.labels ?? {});
  return new Set(counts.filter(([, count]) => count > 0).map(([label]) => label));
}

/** Reads through the data itself, for as long as the index is behind it or out of reach. */
export async function scan(
  view: View,
  types: SearchedType[],
  { terms, typed }: Query,
  limit: number,
): Promise<RecordRef[]> {
  const inUse = await labelsInUse(view);
  const found: RecordRef[] = [];
  for (const type of types.filter(({ layout }) => inUse.has(layout.label))) {
    const {
      name,
      label,
      type: { ancestors },
    } = type.layout;
    const texts = visibleProperties(view, type).map(textOf);
    if (texts.length === 0) continue;
    // A node has the labels of its ancestors too, so their number tells it from a subtype's.
    const ids = await collect<string>(
      view,
      `MATCH (n:${quoteName(label)}) WITH n, toLower('\\n' + ${texts.join(' + ')}) AS text
       WHERE (all(word IN $terms WHERE text CONTAINS word) OR all(word IN $typed WHERE text CONTAINS word))
       WITH n, text WHERE size(labels(n)) = $labels
       WITH n, text CONTAINS '\\n' + $typed[0] AS opens, size(text) AS length
       ORDER BY opens DESC, length LIMIT $limit`,
      `n.${quoteName(ID_KEY)}`,
      { terms, typed: typed.length > 0 ? typed : terms, labels: ancestors.length + 1, limit },
    );
    found.push(...ids.map((id) => ({ type: name, id })));
  }
  return found;
}

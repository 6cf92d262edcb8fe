/** The store's own numbers for records: quick to seek, and good only within one read. */
import { cypherLiteral, layoutOfLabels, quoteName } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import type { View } from './view';

/** A node, whose `edge` is -1; or an edge, with the node that it leaves. */
export interface Place {
  node: number;
  edge: number;
}

export interface Handle extends Place {
  type: TypeLayout;
}

export type SelectedHandle = [labels: string[], node: number, edge: number, ...rest: unknown[]];

/** The two numbers of `n`, as items of a list. */
export function placeOf({ entity }: TypeLayout): string {
  return entity === 'node' ? 'id(n), -1' : 'id(a), id(n)';
}

/** The first items of a `SelectedHandle` for `n`. */
export function selectHandle(source: TypeLayout): string {
  return `${source.entity === 'node' ? 'labels(n)' : '[type(n)]'}, ${placeOf(source)}`;
}

export function readHandle(
  { layout }: View,
  [labels, node, edge]: SelectedHandle,
): Handle | undefined {
  const type = layoutOfLabels(layout, labels);
  return type && { type, node, edge };
}

export function keyOf({ node, edge }: Place): string {
  return edge < 0 ? `node ${node}` : `edge ${edge}`;
}

export function inStoreOrder(a: Place, b: Place): number {
  return a.edge - b.edge || a.node - b.node;
}

/** Binds a variable to each of the nodes. */
export function seekNodes(variable: string, nodes: Iterable<number>): string {
  return `UNWIND ${cypherLiteral([...new Set(nodes)])} AS _at MATCH (${variable}) WHERE id(${variable}) = _at WITH ${variable}`;
}

/** Binds `n` as `patternOf` does, to the records in these places. */
export function seek(type: TypeLayout, places: readonly Place[]): string {
  if (type.entity === 'node')
    return seekNodes(
      'n',
      places.map(({ node }) => node),
    );
  const edgesOf = new Map<number, number[]>();
  for (const { node, edge } of places) addTo(edgesOf, node, edge);
  return (
    `UNWIND ${cypherLiteral([...edgesOf])} AS _at MATCH (a) WHERE id(a) = _at[0] WITH a, _at ` +
    `MATCH (a)-[n:${quoteName(type.label)}]->() WITH a, n, _at WHERE id(n) IN _at[1] WITH a, n`
  );
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

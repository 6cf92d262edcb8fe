import { subtypesOf } from '@/core/model';
import { ID_KEY, quoteName, quoteText, roleEdge } from '@/core/targets';
import type { Layout } from '@/core/targets';
import type { Seat } from '../roles';

export const ID = quoteName(ID_KEY);

/** The labels whose indexes find, by id, the nodes of these types or interfaces. */
export function idLabels(layout: Layout, names: string[]): string[] {
  const labels = names
    .flatMap((name) => subtypesOf(layout.model, name))
    .map(({ name }) => layout.types.get(name)!)
    .flatMap((type) => (type.entity === 'node' ? type.labels.slice(-1) : []));
  return [...new Set(labels)].sort();
}

/** Clauses that bind `variable` to the node with that id, and keep the `carried` variables. */
export function findNode(
  variable: string,
  labels: string[],
  id: string,
  carried: string[] = [],
): string[] {
  const pattern = (name: string, label: string): string =>
    `(${name}:${quoteName(label)} {${ID}: ${id}})`;
  const keep = (item: string): string => `WITH ${[...carried, item].join(', ')}`;
  // Without a `WITH` after it, FalkorDB may start the next pattern from a scan.
  if (labels.length === 1) return [`MATCH ${pattern(variable, labels[0]!)} ${keep(variable)}`];
  const names = labels.map((_, index) => `${variable}_${index + 1}`);
  return [
    ...labels.map((label, index) => `OPTIONAL MATCH ${pattern(names[index]!, label)}`),
    `${keep(`coalesce(${names.join(', ') || 'null'}) AS ${variable}`)} WHERE ${variable} IS NOT NULL`,
  ];
}

/** An expression for the number of links in which node `n` takes the seat. */
export function countLinks({ link, role }: Seat): string {
  if (link.entity === 'edge') {
    return `${role.name === link.sourceRole ? 'out' : 'in'}degree(n, ${quoteText(link.label)})`;
  }
  // Subtypes have seats of their own, and more labels.
  const pattern = `(n)<-[:${quoteName(roleEdge(role.name))}]-(link:${quoteName(link.label)})`;
  return `size([${pattern} WHERE size(labels(link)) = ${link.labels.length} | link.${ID}])`;
}

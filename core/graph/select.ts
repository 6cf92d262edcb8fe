/** Parts of a graph. */
import { appendTo } from './graph';
import type { Graph } from './graph';

/** The named cards, the edges between them, and the inline links that those edges draw. */
export function subgraph(graph: Graph, ids: ReadonlySet<string>): Graph {
  const edges = graph.edges.filter((edge) => ids.has(edge.source) && ids.has(edge.target));
  const owners = new Set(edges.map((edge) => edge.owner));
  const cards = graph.cards.filter((card) => (card.inline ? owners : ids).has(card.id));
  return { cards, edges };
}

/** The given types, and all that are one edge away. */
export function neighbourhood(graph: Graph, centres: Iterable<string>): Set<string> {
  const inner = new Set(centres);
  const found = new Set(inner);
  for (const { source, target, owner } of graph.edges) {
    if (inner.has(source) || inner.has(target) || inner.has(owner)) found.add(source).add(target);
  }
  return found;
}

/** A type's neighbourhood, with the far side of each of its links. */
export function surroundings(graph: Graph, name: string): Set<string> {
  const found = neighbourhood(graph, [name]);
  const roles = graph.edges.filter((edge) => edge.kind === 'role');
  const links = new Set(roles.filter((edge) => edge.target === name).map((edge) => edge.source));
  for (const edge of roles) if (links.has(edge.source)) found.add(edge.target);
  return found;
}

/** Only what bears on a type: its own edges, and the roles opposite to its own in each of its links. */
export function star(graph: Graph, name: string): Graph {
  const played = new Map<string, (string | undefined)[]>();
  for (const { kind, source, target, label } of graph.edges) {
    if (kind === 'role' && target === name) appendTo(played, source, label);
  }
  const edges = graph.edges.filter(
    ({ kind, source, target, owner, label }) =>
      [source, target, owner].includes(name) ||
      (kind === 'role' && played.get(source)?.some((role) => role !== label)),
  );
  const ends = edges.flatMap((edge) => [edge.source, edge.target]);
  return subgraph({ cards: graph.cards, edges }, new Set([name, ...ends]));
}

/** A type and all whose definitions rest on it, directly or not: subtypes, implementers, links. */
export function dependants(graph: Graph, name: string): Set<string> {
  const resting = new Map<string, string[]>();
  for (const { source, target, owner } of graph.edges) {
    appendTo(resting, target, owner);
    if (source !== owner) appendTo(resting, source, owner);
  }
  const found = new Set([name]);
  for (const next of found) resting.get(next)?.forEach((dependant) => found.add(dependant));
  return found;
}

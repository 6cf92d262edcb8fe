import type { Card, CardKind, Graph } from './graph';
import { groupCards } from './grouping';
import { groupId, overviewGraph } from './overview';
import { dependants, neighbourhood, star, subgraph, surroundings } from './select';

/** Which part of a graph a person has asked to see. */
export interface ViewOptions {
  hiddenKinds: CardKind[];
  ontology?: string;
  focus?: { name: string; on: 'neighbours' | 'dependants' };
  /** The ids of the groups that were opened, outermost first. */
  opened: string[];
  /** Every card, where there would be an overview. */
  expanded?: boolean;
}

export interface View extends Graph {
  isOverview: boolean;
  /** Whether the overview stands for few enough cards to draw them all on request. */
  canExpand: boolean;
  /** The names of the opened groups. */
  trail: string[];
}

const READABLE = { cards: 48, edges: 110 };
const DRAWABLE_CARDS = 600;
/** Grouping fewer cards than this hides more than it helps, however many edges they have. */
const FEW_CARDS = 16;

function drawnCards(graph: Graph): Card[] {
  return graph.cards.filter((card) => !card.inline);
}

function isReadable(graph: Graph): boolean {
  const { length } = drawnCards(graph);
  return length <= FEW_CARDS || (length <= READABLE.cards && graph.edges.length <= READABLE.edges);
}

function focused(graph: Graph, focus: ViewOptions['focus']): Graph {
  if (!focus || !graph.cards.some((card) => card.id === focus.name)) return graph;
  if (focus.on === 'neighbours') {
    const wide = subgraph(graph, surroundings(graph, focus.name));
    if (drawnCards(wide).length <= FEW_CARDS) return wide;
    // Among many neighbours, the edges from one to another would hide those of the type itself.
    const own = star(graph, focus.name);
    return isReadable(own) ? own : subgraph(graph, neighbourhood(graph, [focus.name]));
  }
  const found = dependants(graph, focus.name);
  const edges = graph.edges.filter(
    (edge) => found.has(edge.owner) && (edge.kind === 'link' || found.has(edge.target)),
  );
  const ends = edges.flatMap((edge) => [edge.source, edge.target]);
  return subgraph({ cards: graph.cards, edges }, new Set([...found, ...ends]));
}

function filtered(graph: Graph, { hiddenKinds, ontology }: ViewOptions): Graph {
  const shown = graph.cards.filter(
    (card) => !hiddenKinds.includes(card.kind) && (!ontology || card.ontology === ontology),
  );
  const hidesLinks = hiddenKinds.includes('linkType');
  const edges = graph.edges.filter((edge) => !(hidesLinks && edge.kind === 'link'));
  return subgraph({ cards: graph.cards, edges }, new Set(shown.map((card) => card.id)));
}

/** What to draw: the chosen part, or an overview of it where it is too much to read. */
export function viewOf(graph: Graph, options: ViewOptions): View {
  let part = filtered(focused(graph, options.focus), options);
  const trail: string[] = [];
  for (const id of options.opened) {
    const groups = groupCards(drawnCards(part), READABLE.cards);
    const group = groups.find((candidate) => groupId(candidate) === id);
    if (!group) break;
    trail.push(group.name);
    part = subgraph(part, new Set(group.members.map((member) => member.id)));
  }

  const cards = drawnCards(part);
  const canExpand = cards.length <= DRAWABLE_CARDS;
  if (isReadable(part) || (options.expanded && canExpand)) {
    return { cards, edges: part.edges, isOverview: false, canExpand: false, trail };
  }
  const overview = overviewGraph(groupCards(cards, READABLE.cards), part.edges);
  return { ...overview, isOverview: true, canExpand, trail };
}

export function showsType(view: View, name: string): boolean {
  return view.cards.some((card) => card.id === name) || view.edges.some((e) => e.owner === name);
}

/** To and from the graph format of ELK, which does the first layout of a view. */
import type { ElkNode } from 'elkjs/lib/elk-api';
import { cardSize, labelSize } from './geometry';
import type { Point } from './geometry';
import type { Graph, GraphEdge } from './graph';

export interface Route {
  points: Point[];
  /** The label's centre. */
  label?: Point;
}

export interface Layout {
  positions: Map<string, Point>;
  routes: Map<string, Route>;
}

const OPTIONS = {
  'elk.algorithm': 'layered',
  'elk.direction': 'RIGHT',
  'elk.edgeRouting': 'ORTHOGONAL',
  'elk.spacing.nodeNode': '28',
  'elk.spacing.edgeNode': '16',
  'elk.spacing.edgeEdge': '10',
  'elk.spacing.nodeSelfLoop': '20',
  'elk.spacing.componentComponent': '40',
  'elk.layered.spacing.nodeNodeBetweenLayers': '24',
  'elk.layered.spacing.edgeNodeBetweenLayers': '18',
  'elk.layered.spacing.edgeEdgeBetweenLayers': '8',
};
/** Better placement costs time that grows fast with the graph. */
const CAREFUL = { 'elk.layered.nodePlacement.strategy': 'NETWORK_SIMPLEX' };
const QUICK = { 'elk.layered.thoroughness': '1', 'elk.layered.layering.strategy': 'LONGEST_PATH' };
const CAREFUL_UP_TO = 120;

/** Parents stand to the left of their subtypes, and players to the left of their links. */
function runsBackwards(edge: GraphEdge): boolean {
  return edge.kind === 'extends' || edge.kind === 'implements' || edge.kind === 'role';
}

/** Ids are indexes, so that no name of a user's can collide with one of ELK's own. */
export function toElk({ cards, edges }: Graph, aspectRatio: number): ElkNode {
  const ids = new Map(cards.map((card, index) => [card.id, `n${index}`]));
  return {
    id: 'root',
    layoutOptions: {
      ...OPTIONS,
      ...(edges.length <= CAREFUL_UP_TO ? CAREFUL : QUICK),
      'elk.aspectRatio': String(aspectRatio),
    },
    children: cards.map((card) => ({ id: ids.get(card.id)!, ...cardSize(card) })),
    edges: edges.map((edge, index) => {
      const ends = [ids.get(edge.source)!, ids.get(edge.target)!];
      if (runsBackwards(edge)) ends.reverse();
      const size = labelSize(edge);
      const layoutOptions = { 'elk.edgeLabels.inline': 'true' };
      return {
        id: `e${index}`,
        sources: [ends[0]!],
        targets: [ends[1]!],
        labels: size ? [{ text: 'label', ...size, layoutOptions }] : [],
      };
    }),
  };
}

export function fromElk({ cards, edges }: Graph, result: ElkNode): Layout {
  const layout: Layout = { positions: new Map(), routes: new Map() };
  result.children?.forEach(({ x = 0, y = 0 }, index) => {
    layout.positions.set(cards[index]!.id, { x, y });
  });
  result.edges?.forEach(({ sections, labels }, index) => {
    const [edge, section, label] = [edges[index]!, sections?.[0], labels?.[0]];
    if (!section) return;
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint];
    layout.routes.set(edge.id, {
      points: runsBackwards(edge) ? points.reverse() : points,
      label: label && { x: label.x! + label.width! / 2, y: label.y! + label.height! / 2 },
    });
  });
  return layout;
}

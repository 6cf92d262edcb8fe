/** The first layout of a view, which ELK works out. */
import type { ElkNode, LayoutOptions } from 'elkjs/lib/elk-api';
import { cardSize, labelSize } from './geometry';
import type { Point, Size } from './geometry';
import type { Graph } from './graph';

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

/** With `through`, a link stands between its first player and the others, and else behind all. */
const STYLES = [
  { direction: 'RIGHT', through: true },
  { direction: 'DOWN', through: true },
  { direction: 'RIGHT', through: false },
];
/** No other style is tried once a layout fits its frame at this zoom, or for more edges than this. */
const GOOD_ZOOM = 0.7;
const RETRIED_UP_TO = 60;

/** Which edges point against the flow: parents come before their subtypes. */
function backwardEdges({ edges }: Graph, through: boolean): boolean[] {
  const firstRoles = new Map<string, string | undefined>();
  return edges.map(({ kind, source, label }) => {
    if (kind !== 'role') return kind === 'extends' || kind === 'implements';
    if (!firstRoles.has(source)) firstRoles.set(source, label);
    return !through || firstRoles.get(source) === label;
  });
}

/** Ids are indexes, so that no name of a user's can collide with one of ELK's own. */
function toElk({ cards, edges }: Graph, backwards: boolean[], options: LayoutOptions): ElkNode {
  const ids = new Map(cards.map((card, index) => [card.id, `n${index}`]));
  return {
    id: 'root',
    layoutOptions: {
      ...OPTIONS,
      ...(edges.length <= CAREFUL_UP_TO ? CAREFUL : QUICK),
      ...options,
    },
    children: cards.map((card) => ({ id: ids.get(card.id)!, ...cardSize(card) })),
    edges: edges.map((edge, index) => {
      const ends = [ids.get(edge.source)!, ids.get(edge.target)!];
      if (backwards[index]) ends.reverse();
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

function fromElk({ cards, edges }: Graph, backwards: boolean[], result: ElkNode): Layout {
  const layout: Layout = { positions: new Map(), routes: new Map() };
  result.children?.forEach(({ x = 0, y = 0 }, index) => {
    layout.positions.set(cards[index]!.id, { x, y });
  });
  result.edges?.forEach(({ sections, labels }, index) => {
    const [edge, section, label] = [edges[index]!, sections?.[0], labels?.[0]];
    if (!section) return;
    const points = [section.startPoint, ...(section.bendPoints ?? []), section.endPoint];
    layout.routes.set(edge.id, {
      points: backwards[index] ? points.reverse() : points,
      label: label && { x: label.x! + label.width! / 2, y: label.y! + label.height! / 2 },
    });
  });
  return layout;
}

/** Of a few styles, the layout that can be shown largest in the frame. `run` is ELK's `layout`. */
export async function layOut(
  graph: Graph,
  frame: Size,
  run: (graph: ElkNode) => Promise<ElkNode>,
): Promise<Layout> {
  let best: { layout: Layout; zoom: number } | undefined;
  for (const { direction, through } of STYLES) {
    const backwards = backwardEdges(graph, through);
    const options = {
      'elk.direction': direction,
      'elk.aspectRatio': String(frame.width / frame.height),
    };
    const result = await run(toElk(graph, backwards, options));
    const zoom = Math.min(frame.width / result.width!, frame.height / result.height!);
    if (!best || zoom > best.zoom) best = { layout: fromElk(graph, backwards, result), zoom };
    if (zoom >= GOOD_ZOOM || graph.edges.length > RETRIED_UP_TO) break;
  }
  return best!.layout;
}

import { boundsOf, labelSize } from './geometry';
import type { Box, Point } from './geometry';
import type { Graph } from './graph';
import type { Layout } from './layout';
import { edgePaths } from './paths';
import { settle } from './settle';

/** `positions` also remembers cards that are gone, since a typing error hides a type for a moment. */
export interface Drawing extends Layout {
  graph: Graph;
  boxes: Map<string, Box>;
}

/** So few new cards are always fitted in among the others. */
const FEW_NEW_CARDS = 2;

/** Draws by an earlier layout, unless that knows too few of the cards to be worth keeping. */
export function startDrawing(graph: Graph, { positions, routes }: Layout): Drawing | undefined {
  const unknown = graph.cards.filter((card) => !positions.has(card.id)).length;
  if (unknown > Math.max(FEW_NEW_CARDS, graph.cards.length / 2)) return undefined;
  const boxes = settle(graph, positions);
  const placed = [...boxes].map(([id, { x, y }]): [string, Point] => [id, { x, y }]);
  return { graph, boxes, routes, positions: new Map([...positions, ...placed]) };
}

/** Draws an edited graph over its last drawing. */
export function continueDrawing(graph: Graph, previous: Drawing): Drawing | undefined {
  if (previous.boxes.size === 0) return undefined;
  const ids = new Set(graph.cards.map((card) => card.id));
  const gone = [...previous.boxes].filter(([id]) => !ids.has(id));
  const added = graph.cards.filter((card) => !previous.boxes.has(card.id));
  // One card gone and one new is a name being typed or changed: the new one takes its place.
  if (gone.length !== 1 || added.length !== 1) return startDrawing(graph, previous);
  const positions = new Map(previous.positions).set(added[0]!.id, gone[0]![1]);
  return startDrawing(graph, { ...previous, positions });
}

/** The box around all cards, labels and detours. */
export function extentOf({ graph, boxes, routes }: Drawing): Box {
  const paths = edgePaths(graph.edges, boxes, routes);
  const aroundEdges = graph.edges.flatMap((edge): Box[] => {
    const { label, corners = [] } = paths.get(edge.id)!;
    const { width = 0, height = 0 } = labelSize(edge) ?? {};
    return [
      { x: label.x - width / 2, y: label.y - height / 2, width, height },
      ...corners.map((corner) => ({ ...corner, width: 0, height: 0 })),
    ];
  });
  return boundsOf([...boxes.values(), ...aroundEdges]);
}

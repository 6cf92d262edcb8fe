import { centreOf, overlaps } from './geometry';
import type { Box, Point } from './geometry';
import type { GraphEdge } from './graph';
import type { Route } from './layout';

export interface EdgePath {
  /** SVG path data. */
  line: string;
  label: Point;
  /** Of a line that follows a route. */
  corners?: Point[];
}

const CORNER = 8;
const PARALLEL_GAP = 26;

function toward(from: Point, to: Point, distance: number): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const share = Math.min(distance / length, 0.5);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function at({ x, y }: Point): string {
  return `${x.toFixed(1)} ${y.toFixed(1)}`;
}

function roundedLine(points: Point[]): string {
  const corners = points.slice(1, -1).map((corner, index) => {
    const [before, after] = [points[index]!, points[index + 2]!];
    return `L${at(toward(corner, before, CORNER))}Q${at(corner)} ${at(toward(corner, after, CORNER))}`;
  });
  return `M${at(points[0]!)}${corners.join('')}L${at(points.at(-1)!)}`;
}

function isOnBorder(point: Point, box: Box): boolean {
  const dot = { ...point, width: 0, height: 0 };
  return overlaps(dot, box, 1.5) && !overlaps(dot, box, -1.5);
}

/** Where the line from a box's centre to a point leaves the box. */
function exitOf(box: Box, to: Point): Point {
  const centre = centreOf(box);
  const [dx, dy] = [to.x - centre.x, to.y - centre.y];
  const share = 1 / Math.max(Math.abs(dx) / (box.width / 2), Math.abs(dy) / (box.height / 2), 1);
  return { x: centre.x + dx * share, y: centre.y + dy * share };
}

function loop(box: Box, rank: number): EdgePath {
  const top = box.y - PARALLEL_GAP * (rank + 1);
  const [left, right] = [box.x + 24, box.x + box.width - 24];
  const points = [
    { x: left, y: box.y },
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: box.y },
  ];
  return { line: roundedLine(points), label: { x: centreOf(box).x, y: top } };
}

/** Edges between the same two cards bow to alternate sides. */
function direct(source: Box, target: Box, rank: number): EdgePath {
  const [from, to] = [centreOf(source), centreOf(target)];
  const [near, far] = [exitOf(source, to), exitOf(target, from)];
  const angle = Math.atan((to.y - from.y) / (to.x - from.x)) || 0;
  const bow = Math.ceil(rank / 2) * (rank % 2 ? -2 : 2) * PARALLEL_GAP;
  const control = {
    x: (near.x + far.x) / 2 - Math.sin(angle) * bow,
    y: (near.y + far.y) / 2 + Math.cos(angle) * bow,
  };
  const [start, end] = [exitOf(source, control), exitOf(target, control)];
  return {
    line: `M${at(start)}Q${at(control)} ${at(end)}`,
    label: { x: (start.x + 2 * control.x + end.x) / 4, y: (start.y + 2 * control.y + end.y) / 4 },
  };
}

/** An edge follows its route while that still joins its cards, and runs directly otherwise. */
export function edgePaths(
  edges: GraphEdge[],
  boxes: Map<string, Box>,
  routes: Map<string, Route>,
): Map<string, EdgePath> {
  const paths = new Map<string, EdgePath>();
  const ranks = new Map<string, number>();
  for (const edge of edges) {
    const [source, target] = [boxes.get(edge.source)!, boxes.get(edge.target)!];
    const { points, label } = routes.get(edge.id) ?? {};
    if (points && isOnBorder(points[0]!, source) && isOnBorder(points.at(-1)!, target)) {
      const middle = toward(points[0]!, points[1]!, Infinity);
      paths.set(edge.id, { line: roundedLine(points), label: label ?? middle, corners: points });
      continue;
    }
    const pair = [edge.source, edge.target].sort().join(' ');
    const rank = ranks.get(pair) ?? 0;
    ranks.set(pair, rank + 1);
    paths.set(edge.id, source === target ? loop(source, rank) : direct(source, target, rank));
  }
  return paths;
}

/** Keeps a drawing still while its schema is edited. */
import { boundsOf, cardSize, overlaps } from './geometry';
import type { Box, Point, Size } from './geometry';
import type { Graph } from './graph';

const GAP = 8;
/** Leaves room for the label of the edge to a new card. */
const NEW_GAP = { x: 130, y: 40 };

function slideDown(box: Box, others: Iterable<Box>, gap: number): Box {
  const moved = { ...box };
  for (const other of [...others].sort((a, b) => a.y - b.y)) {
    if (overlaps(moved, other, gap)) moved.y = other.y + other.height + gap;
  }
  return moved;
}

function freeSpot(size: Size, near: Box | undefined, placed: Box[]): Box {
  if (!near) {
    const { x, y, height } = boundsOf(placed);
    return { x, y: y + height + NEW_GAP.y, ...size };
  }
  const columns = [near.x + near.width + NEW_GAP.x, near.x - size.width - NEW_GAP.x, near.x];
  return columns
    .map((x) => slideDown({ x, y: near.y, ...size }, placed, NEW_GAP.y))
    .reduce((best, spot) => (spot.y < best.y ? spot : best));
}

/**
 * Cards stay where they were. One that has grown pushes down only what it would cover, and a new
 * one goes to free space beside a neighbour.
 */
export function settle({ cards, edges }: Graph, known: Map<string, Point>): Map<string, Box> {
  const boxes = new Map<string, Box>();
  const staying = cards.filter((card) => known.has(card.id));
  for (const card of staying.sort((a, b) => known.get(a.id)!.y - known.get(b.id)!.y)) {
    const { x, y } = known.get(card.id)!;
    boxes.set(card.id, slideDown({ x, y, ...cardSize(card) }, boxes.values(), GAP));
  }
  for (const card of cards.filter(({ id }) => !known.has(id))) {
    const near = edges
      .filter((edge) => edge.source === card.id || edge.target === card.id)
      .map((edge) => boxes.get(edge.source) ?? boxes.get(edge.target))
      .find((box) => box);
    boxes.set(card.id, freeSpot(cardSize(card), near, [...boxes.values()]));
  }
  return boxes;
}

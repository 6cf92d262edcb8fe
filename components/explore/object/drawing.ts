import { overlaps } from '@/core/graph';
import type { Box, GraphEdge } from '@/core/graph';
import type { Item } from '../source';

/** A record in the drawing. */
export type Spot = Pick<Item, 'id' | 'type' | 'title'>;

export interface Drawing {
  spots: (Spot & { isLink: boolean })[];
  boxes: Map<string, Box>;
  edges: GraphEdge[];
}

const SIZE = { width: 132, height: 42 };
const GAP = 14;
const FIRST_RING = { x: 250, y: 130 };

/** The free place around `near` that is furthest from all others, in the closest ring that has one. */
function freePlace(near: Box, taken: Box[]): Box {
  const room = (box: Box): number =>
    Math.min(
      ...taken.map(({ x, y }) =>
        x === near.x && y === near.y ? Infinity : Math.hypot(x - box.x, 2 * (y - box.y)),
      ),
    );
  for (let ring = 1; ; ring += 0.6) {
    const slots = 4 * Math.round(3 * ring);
    const free = Array.from({ length: slots }, (_, slot) => {
      const angle = (2 * Math.PI * slot) / slots;
      return {
        ...SIZE,
        x: near.x + ring * FIRST_RING.x * Math.cos(angle),
        y: near.y + ring * FIRST_RING.y * Math.sin(angle),
      };
    }).filter((box) => !taken.some((other) => overlaps(box, other, GAP)));
    if (free.length > 0)
      return free.reduce((best, box) => (room(box) > room(best) + 1 ? box : best));
  }
}

/** Places each record beside the one that led to it, in the order of `found`, so more links move none. */
export function drawNeighbourhood(centre: Item, found: Item[]): Drawing {
  const links = [...new Map(found.map((link) => [link.id, link])).values()];
  const playing = new Set([
    centre.id,
    ...links.flatMap(({ players = [] }) => players.map(({ id }) => id)),
  ]);
  const linkIds = new Set(links.map(({ id }) => id));
  const drawing: Drawing = { spots: [], boxes: new Map(), edges: [] };
  const { spots, boxes, edges } = drawing;

  function place({ id, type, title }: Spot, near: Box | undefined): Box {
    if (!boxes.has(id)) {
      boxes.set(id, near ? freePlace(near, [...boxes.values()]) : { ...SIZE, x: 0, y: 0 });
      spots.push({ id, type, title, isLink: linkIds.has(id) });
    }
    return boxes.get(id)!;
  }

  const origin = place(centre, undefined);
  for (const link of links) {
    const { id, type, players = [] } = link;
    const near = players.map((player) => boxes.get(player.id)).find(Boolean) ?? origin;
    const [first, second] = players;
    if (first && second && players.length === 2 && !playing.has(id)) {
      for (const player of players) place(player, near);
      edges.push({ id, kind: 'link', source: first.id, target: second.id, owner: id, label: type });
      continue;
    }
    const own = place(link, near);
    players.forEach((player, at) => {
      place(player, own);
      edges.push({
        id: `${id} ${at}`,
        kind: 'role',
        source: id,
        target: player.id,
        owner: id,
        label: player.role,
      });
    });
  }
  return drawing;
}

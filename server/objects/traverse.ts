/** A step goes from one player of a link to another, whether the link is stored as an edge or a node. */
import type { TypeLayout } from '@/core/targets';
import { getObject } from './get';
import type { Address } from './get';
import { castOf, readItems } from './items';
import type { Item } from './items';
import { followedTypes, partsOf } from './links';
import { addTo, keyOf } from './places';
import type { Handle } from './places';
import type { View } from './view';

/** How many links one level of a search for paths may look at. */
const WIDEST_LEVEL = 20_000;

interface Step {
  from: Handle;
  link: Handle;
  to: Handle;
}

/** The links around `frontier`, each with its players. A link in the frontier is around itself. */
async function stepsFrom(
  view: View,
  frontier: Handle[],
  types: TypeLayout[],
  most: number,
): Promise<{ steps: Step[]; isCut: boolean }> {
  const parts = await partsOf(view, frontier, types, most + 1);
  const own = frontier
    .filter(({ type }) => type.type.kind === 'linkType')
    .map((link) => ({ player: link, link }));
  const around = [...own, ...parts.slice(0, most)];
  const playersOf = new Map<string, Handle[]>();
  const links = new Map(around.map(({ link }) => [keyOf(link), link]));
  for (const { link, player } of await castOf(view, [...links.values()]))
    addTo(playersOf, keyOf(link), player);
  const steps = around.flatMap(({ player, link }) =>
    // A link that is a node can be played in turn, so it is reached as well.
    [...(playersOf.get(keyOf(link)) ?? []), link].map((to) => ({ from: player, link, to })),
  );
  return { steps, isCut: parts.length > most };
}

export interface NeighbourhoodQuery extends Address {
  depth: number;
  /** Only these are followed, with their subtypes. */
  linkTypes?: readonly string[];
  /** The most links to return. */
  limit: number;
}

export interface Neighbourhood {
  objects: Item[];
  links: Item[];
  truncated: boolean;
}

/** A record, and all within `depth` links of it, nearest first. */
export async function neighbourhoodOf(
  view: View,
  { depth, linkTypes, limit, ...address }: NeighbourhoodQuery,
): Promise<Neighbourhood> {
  const { handle } = await getObject(view, address);
  const types = followedTypes(view, linkTypes);
  const seen = new Map([[keyOf(handle), handle]]);
  const followed = new Set<string>();
  let frontier = [handle];
  let truncated = false;
  for (let level = 0; level < depth && frontier.length > 0 && !truncated; level += 1) {
    const { steps, isCut } = await stepsFrom(
      view,
      frontier,
      types,
      Math.max(WIDEST_LEVEL / 4, limit),
    );
    truncated = isCut;
    frontier = [];
    for (const { link, to } of steps) {
      if (followed.size < limit) followed.add(keyOf(link));
      if (!followed.has(keyOf(link))) truncated = true;
      else if (!seen.has(keyOf(to))) {
        seen.set(keyOf(to), to);
        if (to.edge < 0) frontier.push(to);
      }
    }
  }
  const items = await readItems(view, [...seen.values()]);
  const isLink = ({ type }: Item): boolean => type.type.kind === 'linkType';
  return { objects: items.filter((item) => !isLink(item)), links: items.filter(isLink), truncated };
}

export interface PathQuery {
  from: Address;
  to: Address;
  maxDepth: number;
  linkTypes?: readonly string[];
  /** The most paths to return. */
  limit: number;
}

/** One end of a search: for each record reached, the steps that reach it soonest. */
interface Side {
  frontier: Handle[];
  reachedBy: Map<string, Step[]>;
}

function sideOf(start: Handle): Side {
  return { frontier: [start], reachedBy: new Map([[keyOf(start), []]]) };
}

function advance(side: Side, steps: Step[]): void {
  const level = new Map<string, Map<string, Step>>();
  for (const step of steps) {
    const key = keyOf(step.to);
    if (side.reachedBy.has(key)) continue;
    level.set(
      key,
      (level.get(key) ?? new Map<string, Step>()).set(
        `${keyOf(step.from)} ${keyOf(step.link)}`,
        step,
      ),
    );
  }
  side.frontier = [];
  for (const [key, ways] of level) {
    side.reachedBy.set(key, [...ways.values()]);
    side.frontier.push([...ways.values()][0]!.to);
  }
}

/** The ways from a side's start to `end`, each as record, link, record, … */
function* waysTo(side: Side, end: Handle): Generator<Handle[]> {
  const steps = side.reachedBy.get(keyOf(end))!;
  if (steps.length === 0) yield [end];
  for (const { from, link } of steps)
    for (const way of waysTo(side, from)) yield [...way, link, end];
}

function joinSides(near: Side, far: Side, meetings: Handle[], limit: number): Handle[][] {
  const paths = new Map<string, Handle[]>();
  for (const meeting of meetings) {
    for (const there of waysTo(near, meeting)) {
      for (const back of waysTo(far, meeting)) {
        const whole = [...there, ...back.toReversed()];
        const path = whole.filter(
          (handle, at) => at === 0 || keyOf(handle) !== keyOf(whole[at - 1]!),
        );
        paths.set(path.map(keyOf).join(), path);
        if (paths.size >= limit) return [...paths.values()];
      }
    }
  }
  return [...paths.values()];
}

/** The shortest paths, searched from both ends. `truncated` says that some links were passed over. */
export async function findPaths(
  view: View,
  { from, to, maxDepth, linkTypes, limit }: PathQuery,
): Promise<{ paths: Item[][]; truncated: boolean }> {
  const types = followedTypes(view, linkTypes);
  const near = sideOf((await getObject(view, from)).handle);
  const far = sideOf((await getObject(view, to)).handle);
  let meetings = near.frontier.filter((handle) => far.reachedBy.has(keyOf(handle)));
  let truncated = false;
  for (let depth = 0; depth < maxDepth && meetings.length === 0; depth += 1) {
    const [side, other] = near.frontier.length <= far.frontier.length ? [near, far] : [far, near];
    const { steps, isCut } = await stepsFrom(view, side.frontier, types, WIDEST_LEVEL);
    truncated ||= isCut;
    advance(side, steps);
    meetings = side.frontier.filter((handle) => other.reachedBy.has(keyOf(handle)));
  }
  const ways = joinSides(near, far, meetings, limit);
  const items = new Map(
    (await readItems(view, ways.flat())).map((item) => [keyOf(item.handle), item]),
  );
  return {
    paths: ways.map((way) => way.flatMap((handle) => items.get(keyOf(handle)) ?? [])),
    truncated,
  };
}

import { cypherLiteral, roleEdge } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import { StudioError } from '@/server/platform';
import { getObject } from './get';
import type { Address } from './get';
import { castOf, readItems, roleNamesOf } from './items';
import type { Page, Paging } from './list';
import { inStoreOrder, keyOf, readHandle, seekNodes } from './places';
import type { Handle, SelectedHandle } from './places';
import { scopeOf } from './scope';
import { collect } from './view';
import type { View } from './view';

/** A record's part in a link. */
export interface Part {
  player: Handle;
  role: string;
  link: Handle;
}

/** Links of a masked type are never followed: that they exist is the secret. */
export function followedTypes(view: View, names: readonly string[] | undefined): TypeLayout[] {
  const types = names
    ? names.flatMap((name) => scopeOf(view, name).types)
    : [...view.layout.types.values()];
  return [...new Set(types)].filter(
    ({ name, type }) => type.kind === 'linkType' && !view.isMasked(name),
  );
}

type SelectedPart = [player: number, leaves: boolean, edgeType: string, link: SelectedHandle];

/** Where `players` play in links of the given types. With `most`, it stops after about that many. */
export async function partsOf(
  view: View,
  players: Handle[],
  types: TypeLayout[],
  most?: number,
): Promise<Part[]> {
  const nodes = new Map(
    players.filter(({ edge }) => edge < 0).map((player) => [player.node, player]),
  );
  if (nodes.size === 0) return [];
  const labelsOf = (entity: TypeLayout['entity']): string[] =>
    types.filter((type) => type.entity === entity).map(({ label }) => label);
  const [edgeTypes, nodeLabels] = [labelsOf('edge'), labelsOf('node')];
  const ask = (match: string, selected: string): Promise<SelectedPart[]> =>
    collect(
      view,
      `${seekNodes('p', nodes.keys())} MATCH ${match}${most === undefined ? '' : ` WITH p, e, o LIMIT ${most}`}`,
      `[id(p), ${selected}]`,
    );
  const isFollowed = `WHERE type(e) IN ${cypherLiteral(edgeTypes)}`;
  const isRole = `WHERE type(e) STARTS WITH ${cypherLiteral(roleEdge(''))} AND any(_label IN labels(o) WHERE _label IN ${cypherLiteral(nodeLabels)})`;
  const rows = await Promise.all([
    edgeTypes.length > 0
      ? ask(`(p)-[e]->(o) ${isFollowed}`, 'true, type(e), [[type(e)], id(p), id(e)]')
      : [],
    edgeTypes.length > 0
      ? ask(`(p)<-[e]-(o) ${isFollowed}`, 'false, type(e), [[type(e)], id(o), id(e)]')
      : [],
    nodeLabels.length > 0
      ? ask(`(p)<-[e]-(o) ${isRole}`, 'false, type(e), [labels(o), id(o), -1]')
      : [],
  ]);
  const followed = new Set(types);
  const parts = rows.flat().flatMap(([node, leaves, edgeType, selected]) => {
    const link = readHandle(view, selected);
    if (!link || !followed.has(link.type)) return [];
    const { type } = link;
    const role =
      type.entity === 'edge'
        ? leaves
          ? type.sourceRole
          : type.targetRole
        : roleNamesOf(type).find((name) => roleEdge(name) === edgeType);
    return role === undefined ? [] : { player: nodes.get(node)!, role, link };
  });
  return parts.sort((a, b) => inStoreOrder(a.link, b.link));
}

/** A role answers to its own name and to those of the roles that it specialises. */
function countsAs(
  {
    role,
    link: {
      type: { type },
    },
  }: Part,
  name: string,
): boolean {
  return (
    role === name || (type.kind === 'linkType' && type.roles.get(role)!.specialises.includes(name))
  );
}

export interface LinkQuery extends Address, Paging {
  /** Subtypes are included. */
  linkType: string;
  /** The role that the record itself plays. */
  role?: string;
  /** Leaves out the links of subtypes. */
  exactly?: boolean;
}

function requireLinkType(view: View, linkType: string, role: string | undefined): void {
  const { types } = scopeOf(view, linkType);
  const known = view.layout.model.linkTypes.get(linkType);
  if (!known) throw new StudioError('BAD_REQUEST', `\`${linkType}\` is not a link type.`);
  if (
    role !== undefined &&
    !known.roles.has(role) &&
    !types.some((type) => roleNamesOf(type).includes(role))
  ) {
    throw new StudioError(
      'BAD_REQUEST',
      `\`${linkType}\` has no role \`${role}\`. It has: ${[...known.roles.keys()].join(', ')}.`,
    );
  }
  if (view.isMasked(linkType)) {
    throw new StudioError(
      'FORBIDDEN',
      `Following \`${linkType}\` links needs clearance. Ask an admin of the Space.`,
    );
  }
}

async function chosenParts(
  view: View,
  { linkType, role, exactly, ...address }: LinkQuery,
): Promise<Part[]> {
  const { handle } = await getObject(view, address);
  requireLinkType(view, linkType, role);
  const types = followedTypes(view, [linkType]).filter(({ name }) => !exactly || name === linkType);
  const parts = await partsOf(view, [handle], types);
  return parts.filter((part) => role === undefined || countsAs(part, role));
}

function distinct(handles: Handle[]): Handle[] {
  return [...new Map(handles.map((handle) => [keyOf(handle), handle])).values()];
}

async function pageOf(view: View, handles: Handle[], { offset = 0, limit }: Paging): Promise<Page> {
  return {
    total: handles.length,
    items: await readItems(view, handles.slice(offset, offset + limit)),
  };
}

/** The links in which a record plays, with their players. */
export async function listLinks(view: View, query: LinkQuery): Promise<Page> {
  const parts = await chosenParts(view, query);
  return pageOf(view, distinct(parts.map(({ link }) => link)), query);
}

/** The others in those links, each once: the players of `to`, or else of any role. */
export async function listLinked(view: View, query: LinkQuery & { to?: string }): Promise<Page> {
  const { linkType, to } = query;
  const parts = await chosenParts(view, query);
  requireLinkType(view, linkType, to);
  const spell = ({ link, role, player }: Part): string => `${keyOf(link)} ${role} ${keyOf(player)}`;
  const own = new Set(parts.map(spell));
  // A record that is linked to itself plays two parts, and is at the other end of each.
  const loops = new Set(
    parts.flatMap(({ link }, at) =>
      parts[at - 1] && keyOf(parts[at - 1]!.link) === keyOf(link) ? keyOf(link) : [],
    ),
  );
  const cast = await castOf(view, distinct(parts.map(({ link }) => link)));
  const others = cast
    .filter((part) => !own.has(spell(part)) || loops.has(keyOf(part.link)))
    .filter((part) => to === undefined || countsAs(part, to));
  return pageOf(view, distinct(others.map(({ player }) => player)).sort(inStoreOrder), query);
}

export interface LinkCount {
  linkType: string;
  role: string;
  count: number;
}

/** In how many links of each type a record plays each role. */
export async function countLinks(view: View, address: Address): Promise<LinkCount[]> {
  const { handle } = await getObject(view, address);
  const counts = new Map<string, { linkType: string; role: string; links: Set<string> }>();
  for (const { role, link } of await partsOf(view, [handle], followedTypes(view, undefined))) {
    const key = `${link.type.name} ${role}`;
    const entry = counts.get(key) ?? { linkType: link.type.name, role, links: new Set() };
    counts.set(key, entry);
    entry.links.add(keyOf(link));
  }
  return [...counts]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([, { links, ...entry }]) => ({ ...entry, count: links.size }));
}

import {
  decodeRecord,
  identifiersOf,
  POSITION_KEY,
  quoteName,
  roleEdge,
  selectRecord,
} from '@/core/targets';
import type { PropertyValue, TypeLayout } from '@/core/targets';
import { addTo, keyOf, placeOf, readHandle, seek, seekNodes } from './places';
import type { Handle, SelectedHandle } from './places';
import { columnOf } from './scope';
import { itemsOf, readColumn, selectColumn } from './values';
import { collect } from './view';
import type { View } from './view';

/** An object or a link, as the caller may see it. */
export interface Item {
  id: string;
  /** Its own type, the most specific. */
  type: TypeLayout;
  /** Canonical values, derived ones included, in the model's order. */
  properties: Map<string, PropertyValue>;
  /** The properties, and a link's roles, that are kept from the caller, filled or not. */
  masked: string[];
  /** A link's, by role and then in order. They come without players of their own. */
  players: { role: string; item: Item }[];
  handle: Handle;
}

const TITLE_NAMES = /^(display[_-]?name|full[_-]?name|name|title|label)$/i;
const LONGEST_TITLE = 80;

/** What a person would call it: its name, else its key, else the start of its id. */
export function titleOf({
  id,
  type,
  properties,
}: Pick<Item, 'id' | 'type' | 'properties'>): string {
  const named = [...properties.keys()].filter((name) => TITLE_NAMES.test(name)).slice(0, 1);
  const names = [named, ...identifiersOf(type)].find(
    (all) => all.length > 0 && all.every((name) => properties.has(name)),
  );
  const title = names
    ?.map((name) => itemsOf(properties.get(name))[0])
    .join(' · ')
    .trim();
  return title?.slice(0, LONGEST_TITLE) || `${type.name} ${id.slice(0, 8)}`;
}

export function roleNamesOf({ type }: TypeLayout): string[] {
  return type.kind === 'linkType' ? [...type.roles.keys()] : [];
}

/** The records that `clauses` bind to `n`, all of them exactly of this type. */
async function readOfType(view: View, type: TypeLayout, clauses: string): Promise<Item[]> {
  const names = [...type.type.properties.keys()];
  const hidden = names.filter((name) => view.isMasked(type.name, name));
  const shown = names.filter((name) => !hidden.includes(name));
  const masked = view.isMasked(type.name) ? [...hidden, ...roleNamesOf(type)] : hidden;
  const derived = shown
    .filter((name) => type.type.properties.get(name)!.declaration.derived)
    .map((name) => columnOf(type, name));
  const selected = [
    placeOf(type),
    selectRecord('n', type.entity, [type]),
    ...derived.map(selectColumn),
  ];
  const rows = await collect<[number, number, ...unknown[]]>(
    view,
    clauses,
    `[${selected.join(', ')}]`,
  );
  return rows.flatMap(([node, edge, stored, ...computed]) => {
    const record = decodeRecord(view.layout, stored);
    if (record?.type !== type) return [];
    const properties = new Map<string, PropertyValue>();
    for (const name of shown) {
      const at = derived.findIndex((column) => column.name === name);
      const value = at < 0 ? record.properties.get(name) : readColumn(derived[at]!, computed[at]);
      if (value !== undefined) properties.set(name, value);
    }
    return { id: record.id, type, properties, masked, players: [], handle: { type, node, edge } };
  });
}

function byType(handles: Iterable<Handle>): [TypeLayout, Handle[]][] {
  const groups = new Map<TypeLayout, Handle[]>();
  for (const handle of handles) addTo(groups, handle.type, handle);
  return [...groups];
}

async function readBare(view: View, handles: Handle[]): Promise<Map<string, Item>> {
  const groups = await Promise.all(
    byType(handles).map(([type, group]) => readOfType(view, type, seek(type, group))),
  );
  return new Map(groups.flat().map((item) => [keyOf(item.handle), item]));
}

export interface Cast {
  link: Handle;
  role: string;
  player: Handle;
}

type SelectedCast = [link: number, role: string, position: number, player: SelectedHandle];

async function castOfType(view: View, type: TypeLayout, links: Handle[]): Promise<Cast[]> {
  const roles = roleNamesOf(type);
  if (roles.length === 0 || view.isMasked(type.name)) return [];
  const player = '[labels(p), id(p), -1]';
  const rows =
    type.entity === 'edge'
      ? await collect<SelectedCast>(
          view,
          `${seek(type, links)} UNWIND [0, 1] AS side WITH n, side, [a, endNode(n)][side] AS p`,
          `[id(n), $roles[side], 0, ${player}]`,
          { roles: [type.sourceRole, type.targetRole].map(roleEdge) },
        )
      : await collect<SelectedCast>(
          view,
          `${seekNodes(
            'n',
            links.map(({ node }) => node),
          )} MATCH (n)-[e]->(p)`,
          `[id(n), type(e), coalesce(e.${quoteName(POSITION_KEY)}, id(e)), ${player}]`,
        );
  const linkAt = new Map(
    links.map((link) => [type.entity === 'edge' ? link.edge : link.node, link]),
  );
  const edges = roles.map(roleEdge);
  return rows
    .sort((a, b) => edges.indexOf(a[1]) - edges.indexOf(b[1]) || a[2] - b[2])
    .flatMap(([at, edge, , selected]) => {
      const role = roles[edges.indexOf(edge)];
      const handle = readHandle(view, selected);
      return role !== undefined && handle ? { link: linkAt.get(at)!, role, player: handle } : [];
    });
}

/** Who plays in the links among `handles`. A link of a masked type shows none. */
export async function castOf(view: View, handles: Handle[]): Promise<Cast[]> {
  return (
    await Promise.all(byType(handles).map(([type, links]) => castOfType(view, type, links)))
  ).flat();
}

async function addPlayers(view: View, items: Item[]): Promise<Item[]> {
  const cast = await castOf(
    view,
    items.map(({ handle }) => handle),
  );
  const players = await readBare(
    view,
    cast.map(({ player }) => player),
  );
  const links = new Map(items.map((item) => [keyOf(item.handle), item]));
  for (const { link, role, player } of cast) {
    const item = players.get(keyOf(player));
    if (item) links.get(keyOf(link))!.players.push({ role, item });
  }
  return items;
}

/** In the order given, without those that have gone since. */
export async function readItems(view: View, handles: Handle[]): Promise<Item[]> {
  const found = await readBare(view, handles);
  await addPlayers(view, [...found.values()]);
  return handles.flatMap((handle) => found.get(keyOf(handle)) ?? []);
}

/** What `clauses` bind to `n`, where it can only be of one type: a query fewer than by handles. */
export async function readMatching(view: View, type: TypeLayout, clauses: string): Promise<Item[]> {
  return addPlayers(view, await readOfType(view, type, clauses));
}

/** Whatever starts with one underscore is the studio's own: never a user's label, edge or key. */

/** Every object and link has this key: opaque text that survives renames and changes of key. */
export const ID_KEY = '_id';

/** On the edges of an ordered role: the player's place, from 0. */
export const POSITION_KEY = '_position';

export const META_GRAPH = 'eom_meta';

export const OBJECT_PREFIX = 'ObjType_';
export const LINK_NODE_PREFIX = 'LinkType_';
export const LINK_EDGE_PREFIX = 'LINK_';
export const ROLE_PREFIX = 'ROLE_';

export function dataGraphName(space: string): string {
  return `eom_${space}_data`;
}

/** Whether a label, edge type or key holds ids, history or archives rather than users' data. */
export function isInternalName(name: string): boolean {
  return /^_(?!_)/.test(name);
}

export function newRecordId(): string {
  return crypto.randomUUID();
}

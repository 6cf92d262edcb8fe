import type { Item, View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';
import { recordUse } from './buffer';
import type { Use } from './buffer';

export interface Reading {
  /** The type that was asked for. */
  type: string;
  items: readonly Item[];
  /** The properties that were filtered or ordered by. */
  asked?: readonly string[];
  /** The only properties that were returned. */
  select?: readonly string[];
}

/** A property counts as read where it would have been returned, filled or not. Sandboxes do not count. */
export function recordReads(
  context: SpaceContext,
  view: View,
  { type, items, asked = [], select }: Reading,
): void {
  if (view.data.sandbox) return;
  const uses: Use[] = [undefined, ...asked].map((member) => ({ element: type, member }));
  const all = items.flatMap((item) => [item, ...item.players.map((player) => player.item)]);
  for (const { type: layout, masked } of new Map(all.map((item) => [item.type, item])).values()) {
    const { name, ancestors, interfaces, properties } = layout.type;
    const roles = layout.type.kind === 'linkType' ? layout.type.roles.keys() : [];
    const returned = [...properties.keys()].filter((member) => select?.includes(member) ?? true);
    for (const element of [name, ...ancestors, ...interfaces]) uses.push({ element });
    for (const member of [...returned, ...roles]) {
      if (!masked.includes(member)) uses.push({ element: name, member });
    }
  }
  recordUse(context, 'read', uses);
}

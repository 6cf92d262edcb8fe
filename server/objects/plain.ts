import { valueToJson } from '@/core/objects';
import { titleOf } from './items';
import type { Item } from './items';

export interface PlainRef {
  id: string;
  type: string;
  title: string;
}

/** An `Item` as JSON. */
export interface PlainItem extends PlainRef {
  properties: Record<string, unknown>;
  masked: string[];
  /** Only a link has them. */
  players?: (PlainRef & { role: string })[];
}

function plainRef(item: Item): PlainRef {
  return { id: item.id, type: item.type.name, title: titleOf(item) };
}

export function plainItem(item: Item): PlainItem {
  const { type } = item.type;
  const properties = [...item.properties].map(
    ([name, value]) =>
      [name, valueToJson(type.properties.get(name)!.domain.base ?? 'string', value)] as const,
  );
  const players = item.players.map(({ role, item: player }) => ({ role, ...plainRef(player) }));
  return {
    ...plainRef(item),
    properties: Object.fromEntries(properties),
    masked: item.masked,
    ...(type.kind === 'linkType' ? { players } : {}),
  };
}

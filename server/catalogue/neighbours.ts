import { membersOf } from '@/core/edit';
import { allElements } from '@/core/model';
import type { EffectiveLinkType, Element, Model } from '@/core/model';

/** By the name of an element. */
export interface Neighbours {
  /** Those that extend or implement it. */
  heirs: Map<string, Set<Element>>;
  /** Those with a property or field that it is, or that is of its type. */
  holders: Map<string, Set<Element>>;
  /** Those in which it is a player. */
  links: Map<string, Set<EffectiveLinkType>>;
}

function add<Item>(groups: Map<string, Set<Item>>, name: string | undefined, item: Item): void {
  if (name !== undefined && !groups.get(name)?.add(item)) groups.set(name, new Set([item]));
}

function findNeighbours(model: Model): Neighbours {
  const { heirs, holders, links }: Neighbours = {
    heirs: new Map(),
    holders: new Map(),
    links: new Map(),
  };
  for (const element of allElements(model.schema)) {
    if ('parent' in element) add(heirs, element.parent?.name, element);
    if ('interfaces' in element)
      for (const { name } of element.interfaces) add(heirs, name, element);
    for (const member of membersOf(element)) {
      if ('players' in member) continue;
      add(holders, 'shared' in member && member.shared ? member.name : member.type?.name, element);
    }
  }
  for (const link of model.linkTypes.values()) {
    for (const { players } of link.roles.values())
      for (const { name } of players) add(links, name, link);
  }
  return { heirs, holders, links };
}

const known = new WeakMap<Model, Neighbours>();

/** Found once for a model, so that a page costs the same in a schema of any size. */
export function neighboursIn(model: Model): Neighbours {
  if (!known.has(model)) known.set(model, findNeighbours(model));
  return known.get(model)!;
}

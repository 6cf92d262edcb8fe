/** The rows of a type's page. */
import { propertyFacts, propertyTypeText } from '@/core/graph';
import { findType, formatCardinality } from '@/core/model';
import type { Element, Metadata, Model } from '@/core/model';
import { neighboursIn } from './neighbours';

export interface PropertyRow extends Pick<Metadata, 'description' | 'sensitivity' | 'deprecated'> {
  name: string;
  type: string;
  isKey: boolean;
  isShared: boolean;
  facts: string[];
  inheritedFrom?: string;
}

export interface RoleRow {
  name: string;
  players: string[];
  cardinality: string;
  inheritedFrom?: string;
}

/** A role that the type plays in a link type. */
export interface LinkRow {
  link: string;
  role: string;
  /** In how many such links one instance takes part. */
  cardinality: string;
  /** The players of the link's other roles. */
  others: string[];
  inheritedFrom?: string;
}

export function propertyRows(model: Model, { kind, name }: Element): PropertyRow[] | undefined {
  const type = kind === 'objectType' || kind === 'linkType' ? findType(model, name) : undefined;
  const properties = kind === 'interface' ? model.interfaces.get(name) : type?.properties;
  if (!properties) return undefined;
  const keys = type?.keys.flat() ?? [];
  const rows = [...properties.values()].map((property): PropertyRow => {
    const { description, sensitivity, deprecated } = property.metadata;
    return {
      name: property.name,
      type: propertyTypeText(property),
      isKey: keys.includes(property.name),
      isShared: property.shared,
      facts: propertyFacts(property),
      inheritedFrom: property.declaredOn === name ? undefined : property.declaredOn,
      description,
      sensitivity,
      deprecated,
    };
  });
  const rank = (row: PropertyRow): number => (row.isKey ? 0 : row.inheritedFrom ? 2 : 1);
  return rows.sort((a, b) => rank(a) - rank(b));
}

export function roleRows(model: Model, { kind, name }: Element): RoleRow[] {
  const roles = kind === 'linkType' ? model.linkTypes.get(name)!.roles.values() : [];
  return [...roles].map((role) => ({
    name: role.name,
    players: role.players.map((player) => player.name),
    cardinality: formatCardinality(role.cardinality),
    inheritedFrom: role.declaredOn === name ? undefined : role.declaredOn,
  }));
}

/** `family` is the type, its ancestors and its interfaces. */
export function linkRows(model: Model, family: string[]): LinkRow[] {
  const { links } = neighboursIn(model);
  return [...new Set(family.flatMap((name) => [...(links.get(name) ?? [])]))].flatMap((link) => {
    const roles = [...link.roles.values()];
    return roles.flatMap((role) => {
      const player =
        role.declaredOn === link.name && role.players.find(({ name }) => family.includes(name));
      if (!player) return [];
      const others = roles.filter((other) => other !== role).flatMap((other) => other.players);
      return {
        link: link.name,
        role: role.name,
        cardinality: formatCardinality(player.cardinality),
        others: [...new Set(others.map(({ name }) => name))],
        inheritedFrom: player.name === family[0] ? undefined : player.name,
      };
    });
  });
}

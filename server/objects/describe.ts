import { allTypes, isMany } from '@/core/model';
import type { BaseType, EffectiveProperty } from '@/core/model';
import { identifiersOf } from '@/core/targets';
import { roleNamesOf } from './items';
import { isMaskedIn, scopeOf } from './scope';
import { collect } from './view';
import type { View } from './view';

export interface TypeCount {
  name: string;
  kind: 'objectType' | 'linkType' | 'interface';
  /** Its subtypes' records included. */
  count: number;
}

type Counts = Record<string, number>;

/** Every type and interface, by name. The store keeps these counts, so nothing is read through. */
export async function countByType(view: View): Promise<TypeCount[]> {
  const [maps = []] = await collect<Counts[]>(
    view,
    'CALL db.meta.stats() YIELD labels, relTypes',
    '[labels, relTypes]',
  );
  const counts = new Map(maps.flatMap((map) => Object.entries(map)));
  const { model } = view.layout;
  const interfaces = [...model.interfaces.keys()].map((name) => ({
    name,
    kind: 'interface' as const,
  }));
  return [...allTypes(model), ...interfaces]
    .map(({ name, kind }) => {
      const count = scopeOf(view, name).sources.reduce(
        (sum, { label }) => sum + (counts.get(label) ?? 0),
        0,
      );
      return { name, kind, count };
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

export interface PropertyShape {
  name: string;
  base: BaseType;
  many: boolean;
  derived: boolean;
  masked: boolean;
  values?: readonly string[];
}

export interface TypeShape {
  name: string;
  description?: string;
  /** Whether its records may be of other types than itself. */
  isMixed: boolean;
  /** Those of its key first. */
  properties: PropertyShape[];
  /** Its subtypes' too. */
  roles: string[];
}

export function holdsValues({ domain, abstract }: EffectiveProperty): boolean {
  return domain.base !== undefined && !abstract;
}

export function describeType(view: View, name: string): TypeShape {
  const scope = scopeOf(view, name);
  const own = view.layout.types.get(name);
  const [key = []] = own ? identifiersOf(own) : [];
  const properties = [...scope.properties.values()].filter(holdsValues).map((property) => ({
    name: property.name,
    base: property.domain.base!,
    many: isMany(property),
    derived: property.declaration.derived !== undefined,
    masked: isMaskedIn(view, scope, property.name),
    values: property.domain.values,
  }));
  return {
    name,
    description: own?.type.metadata.description,
    isMixed: scope.types.some((type) => type !== own),
    properties: properties.sort(
      (a, b) => Number(key.includes(b.name)) - Number(key.includes(a.name)),
    ),
    roles: [...new Set(scope.types.flatMap(roleNamesOf))],
  };
}

/** The link types and the `type.property` values that are kept from the caller, in one type or all. */
export function maskedNames(view: View, name?: string): string[] {
  const types = name === undefined ? [...view.layout.types.values()] : scopeOf(view, name).types;
  return types
    .filter(({ type }) => !type.abstract)
    .flatMap(({ name: own, type, properties }) => {
      if (type.kind === 'linkType' && view.isMasked(own)) return own;
      return [...properties.keys()]
        .filter((property) => view.isMasked(own, property))
        .map((property) => `${own}.${property}`);
    });
}

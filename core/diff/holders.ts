import { allTypes, subtypesOf } from '@/core/model';
import type { EffectiveSharedProperty, EffectiveType, Model } from '@/core/model';
import type { EditPath } from './edit';

/** A type that stands on a place in the schema, and where in that type it shows. */
export interface Holder {
  type: EffectiveType;
  path: EditPath;
}

type Index = Map<string, Holder[]>;

/** Up to this many look-ups of a shared property, asking each type is cheaper than an index. */
const FEW_LOOKUPS = 40;

function holding(type: EffectiveType, property?: string): Holder {
  const member = property === undefined ? undefined : { kind: 'property' as const, name: property };
  return { type, path: { kind: type.kind, element: type.name, member } };
}

function indexBy(
  types: EffectiveType[],
  entriesOf: (type: EffectiveType, add: (key: string, property?: string) => void) => void,
): Index {
  const index: Index = new Map();
  for (const type of types) {
    entriesOf(type, (key, property) => {
      if (!index.has(key)) index.set(key, []);
      index.get(key)!.push(holding(type, property));
    });
  }
  return index;
}

function sharedPropertyUsers(model: Model): (name: string) => Holder[] {
  const types = allTypes(model).filter((type) => type.properties.size > 0);
  let lookups = 0;
  let index: Index | undefined;
  return (name) => {
    if (++lookups <= FEW_LOOKUPS) {
      const users = types.filter((type) => type.properties.get(name)?.shared);
      return users.map((type) => holding(type, name));
    }
    index ??= indexBy(types, (type, add) =>
      type.properties.forEach((property) => property.shared && add(property.name, property.name)),
    );
    return index.get(name) ?? [];
  };
}

/** The named value type or struct, and the structs that contain it. */
function withContainers(model: Model, name: string): Set<string> {
  const names = new Set([name]);
  for (const contained of names) {
    for (const struct of model.schema.elements.struct.values()) {
      if (struct.fields.some((field) => field.type.name === contained)) names.add(struct.name);
    }
  }
  return names;
}

/** Finds the types that inherit, implement or use what a path names, itself included. */
export function holderFinder(model: Model): (path: EditPath) => Holder[] {
  let usersOf: ((name: string) => Holder[]) | undefined;
  let byInterface: Index | undefined;
  let byTypeName: Index | undefined;
  let subProperties: EffectiveSharedProperty[] | undefined;
  const withDescendants = (name: string): string[] => {
    subProperties ??= [...model.sharedProperties.values()].filter(({ ancestors }) => ancestors[0]);
    const below = subProperties.filter(({ ancestors }) => ancestors.includes(name));
    return [name, ...below.map((property) => property.name)];
  };
  return (path) => {
    const { kind, element } = path;
    const within = (type: EffectiveType): Holder => ({
      type,
      path: { ...path, kind: type.kind, element: type.name },
    });
    switch (kind) {
      case 'objectType':
      case 'linkType':
        return model.schema.elements[kind].has(element)
          ? subtypesOf(model, element).map(within)
          : [];
      case 'interface':
        byInterface ??= indexBy(allTypes(model), (type, add) =>
          type.interfaces.forEach((name) => add(name)),
        );
        return (byInterface.get(element) ?? []).map(({ type }) => within(type));
      case 'sharedProperty':
        return withDescendants(element).flatMap((usersOf ??= sharedPropertyUsers(model)));
      case 'valueType':
      case 'struct':
        byTypeName ??= indexBy(allTypes(model), (type, add) =>
          type.properties.forEach(
            ({ name, domain }) => domain.typeName && add(domain.typeName, name),
          ),
        );
        return [...withContainers(model, element)].flatMap((name) => byTypeName!.get(name) ?? []);
      default:
        return [];
    }
  };
}

import { allTypes, subtypesOf } from '@/core/model';
import type { EffectiveType, Model } from '@/core/model';
import type { EditPath } from './edit';

/** A type that stands on a place in the schema, and where in that type it shows. */
export interface Holder {
  type: EffectiveType;
  path: EditPath;
}

function indexHolders(model: Model): Map<string, Holder[]> {
  const index = new Map<string, Holder[]>();
  const add = (key: string, type: EffectiveType, property?: string): void => {
    const member =
      property === undefined ? undefined : { kind: 'property' as const, name: property };
    if (!index.has(key)) index.set(key, []);
    index.get(key)!.push({ type, path: { kind: type.kind, element: type.name, member } });
  };
  for (const type of allTypes(model)) {
    for (const name of type.interfaces) add(`interface\n${name}`, type);
    for (const { name, shared, domain } of type.properties.values()) {
      if (domain.typeName !== undefined) add(`named\n${domain.typeName}`, type, name);
      if (!shared) continue;
      for (const source of [name, ...(model.sharedProperties.get(name)?.ancestors ?? [])]) {
        add(`sharedProperty\n${source}`, type, name);
      }
    }
  }
  return index;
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
  let index: Map<string, Holder[]> | undefined;
  const lookUp = (key: string): Holder[] => (index ??= indexHolders(model)).get(key) ?? [];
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
        return lookUp(`interface\n${element}`).map(({ type }) => within(type));
      case 'sharedProperty':
        return lookUp(`sharedProperty\n${element}`);
      case 'valueType':
      case 'struct':
        return [...withContainers(model, element)].flatMap((name) => lookUp(`named\n${name}`));
      default:
        return [];
    }
  };
}

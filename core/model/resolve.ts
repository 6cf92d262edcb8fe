import { EXACTLY_ONE, OPTIONAL, UNBOUNDED } from './cardinality';
import type {
  EffectiveLinkType,
  EffectiveObjectType,
  EffectiveOwner,
  EffectiveProperty,
  EffectiveRole,
  EffectiveSharedProperty,
  Model,
} from './effective';
import type { InstanceType, Interface, LinkType, ObjectType, Ref } from './elements';
import {
  NO_NAMES,
  resolveProperty,
  resolveSharedProperty,
  restateProperty,
} from './resolve-properties';
import { Reuse } from './resolve-reuse';
import type { Schema } from './schema';

/** Every type holds all that it inherits, so the cost grows with the square of the depth. */
export const DEEPEST_INHERITANCE = 1000;

/**
 * Works on any schema, valid or not, so that an editor can draw what is half written: an undefined
 * name is passed over and a cycle of parents, or too long a line, is cut. Validation reports them.
 * What a `previous` model has resolved is shared with it where it still holds.
 */
export function resolveModel(schema: Schema, previous?: Model): Model {
  const reuse = previous && new Reuse(previous, schema);
  const model: Model = {
    schema,
    objectTypes: new Map(),
    linkTypes: new Map(),
    interfaces: new Map(),
    sharedProperties: parentsFirst(
      schema.elements.sharedProperty,
      (declaration, parent: EffectiveSharedProperty | undefined) =>
        reuse?.sharedProperty(declaration, parent) ??
        resolveSharedProperty(schema, declaration, parent),
    ),
  };
  for (const declaration of schema.elements.interface.values()) {
    const properties = reuse?.interface(declaration) ?? resolveInterface(model, declaration);
    model.interfaces.set(declaration.name, properties);
  }
  model.objectTypes = parentsFirst(
    schema.elements.objectType,
    (declaration, parent: EffectiveObjectType | undefined) =>
      reuse?.owner(declaration, parent) ?? resolveOwner(model, declaration, parent),
  );
  model.linkTypes = parentsFirst(
    schema.elements.linkType,
    (declaration, parent: EffectiveLinkType | undefined) =>
      reuse?.owner(declaration, parent) ??
      Object.assign(resolveOwner(model, declaration, parent), {
        roles: resolveRoles(declaration, parent),
      }),
  );
  settleChildren(model.objectTypes);
  settleChildren(model.linkTypes);
  return model;
}

/** A type is replaced, never changed, since it may belong to an earlier model too. */
function settleChildren<Type extends EffectiveOwner>(types: Map<string, Type>): void {
  const byParent = new Map<string, string[]>();
  for (const { name, ancestors, children } of types.values()) {
    if (children.length > 0) byParent.set(name, []);
    const parent = ancestors[0];
    if (parent !== undefined && !byParent.get(parent)?.push(name)) byParent.set(parent, [name]);
  }
  for (const [name, children] of byParent) {
    const type = types.get(name)!;
    if (type.children.join('\n') !== children.join('\n')) types.set(name, { ...type, children });
  }
}

function resolveInterface(
  model: Model,
  { name, properties }: Interface,
): EffectiveOwner['properties'] {
  const resolved = properties.map((property) => resolveProperty(model, property, name));
  return new Map(resolved.map((property) => [property.name, property]));
}

function parentsFirst<
  Declared extends { name: string; parent?: Ref },
  Resolved extends { ancestors: string[] },
>(
  declared: Map<string, Declared>,
  resolve: (declaration: Declared, parent: Resolved | undefined) => Resolved,
): Map<string, Resolved> {
  const resolved = new Map<string, Resolved>();
  // Only a child has its parent resolved ahead of its turn.
  let hasSeenChild = false;
  for (const start of declared.values()) {
    if (!start.parent) {
      if (!hasSeenChild || !resolved.has(start.name))
        resolved.set(start.name, resolve(start, undefined));
      continue;
    }
    hasSeenChild = true;
    const chain = new Set<Declared>();
    let next: Declared | undefined = start;
    while (next && !resolved.has(next.name) && !chain.has(next)) {
      chain.add(next);
      next = next.parent && declared.get(next.parent.name);
    }
    for (const declaration of [...chain].reverse()) {
      const parent = declaration.parent && resolved.get(declaration.parent.name);
      const isTooDeep = parent && parent.ancestors.length >= DEEPEST_INHERITANCE;
      resolved.set(declaration.name, resolve(declaration, isTooDeep ? undefined : parent));
    }
  }
  return resolved;
}

function resolveOwner<Declared extends ObjectType | LinkType>(
  model: Model,
  declaration: Declared,
  parent: EffectiveOwner | undefined,
): EffectiveOwner & { kind: Declared['kind']; declaration: Declared } {
  const { name } = declaration;
  const properties = new Map(parent?.properties);
  const add = (property: EffectiveProperty): void => {
    const far = properties.get(property.name);
    properties.set(property.name, far ? restateProperty(far, property) : property);
  };

  let interfaces = parent?.interfaces ?? NO_NAMES;
  // Sorted, so that the order of `implements` has no meaning.
  for (const implemented of declaration.interfaces.map((ref) => ref.name).sort()) {
    if (interfaces.includes(implemented)) continue;
    model.interfaces.get(implemented)?.forEach(add);
    interfaces = [...interfaces, implemented].sort();
  }
  for (const property of declaration.properties) add(resolveProperty(model, property, name));

  const keys = resolveKeys(declaration, properties, parent);
  return {
    kind: declaration.kind,
    declaration,
    name,
    ancestors: parent ? [parent.name, ...parent.ancestors] : NO_NAMES,
    children: NO_NAMES,
    abstract: declaration.abstract,
    interfaces,
    properties,
    keys,
    metadata: declaration.metadata,
  };
}

/** Also makes the primary key's properties required, and unique where one stands alone. */
function resolveKeys(
  declaration: InstanceType,
  properties: Map<string, EffectiveProperty>,
  parent: EffectiveOwner | undefined,
): string[][] {
  const keys = [...(parent?.keys ?? [])];
  const primaryKey = declaration.primaryKey.flatMap((ref) => properties.get(ref.name) ?? []);
  for (const property of primaryKey) {
    const unique = property.unique || primaryKey.length === 1;
    properties.set(property.name, { ...property, cardinality: EXACTLY_ONE, unique });
  }
  if (primaryKey.length > 0) keys.push(primaryKey.map((property) => property.name).sort());
  for (const property of properties.values()) {
    if (property.declaration.key) keys.push([property.name]);
  }
  if (keys.length < 2) return keys;
  const distinct = new Map(keys.map((key) => [key.join('\n'), key]));
  return [...distinct.keys()].sort().map((joined) => distinct.get(joined)!);
}

function resolveRoles(
  declaration: LinkType,
  parent: EffectiveLinkType | undefined,
): Map<string, EffectiveRole> {
  const roles = new Map(parent?.roles);
  for (const role of declaration.roles) {
    if (role.specialises) roles.delete(role.specialises.name);
  }
  for (const role of declaration.roles) {
    const replaced = role.specialises?.name;
    const further = (replaced && parent?.roles.get(replaced)?.specialises) || [];
    roles.set(role.name, {
      name: role.name,
      declaration: role,
      declaredOn: declaration.name,
      specialises: replaced ? [replaced, ...further] : NO_NAMES,
      cardinality: role.cardinality ?? (role.ordered ? UNBOUNDED : OPTIONAL),
      players: role.players.map((player) => ({
        name: player.name,
        cardinality: player.cardinality ?? UNBOUNDED,
      })),
      ordered: role.ordered ?? false,
      distinct: role.distinct ?? false,
      abstract: role.abstract ?? false,
    });
  }
  return roles;
}

/**
 * The effective model: inheritance, interfaces, shared properties and value types resolved, and
 * every default filled in. Values are canonical text (see `values.ts`), so none loses precision.
 */
import type {
  BaseType,
  Cardinality,
  LinkType,
  Metadata,
  ObjectType,
  Property,
  Role,
  SharedProperty,
} from './elements';
import type { Schema } from './schema';

/** The values that a property admits: every constraint on the way to it, intersected. */
export interface Domain {
  /** Absent when the type is undefined, or left open by an abstract property. A struct is `json`. */
  base?: BaseType;
  /** The value type or struct that was named, if any. */
  typeName?: string;
  /** Sorted. A value must match all of them. */
  patterns: readonly string[];
  /** In declared order. */
  values?: readonly string[];
  min?: string;
  max?: string;
}

export interface EffectiveSharedProperty {
  name: string;
  declaration: SharedProperty;
  /** Nearest first. */
  ancestors: string[];
  domain: Domain;
  metadata: Metadata;
}

/** A child that does not restate a property holds the very same object as its parent. */
export interface EffectiveProperty {
  name: string;
  /** The nearest declaration, and the type or interface that makes it. */
  declaration: Property;
  declaredOn: string;
  shared: boolean;
  /** Its shared property is abstract: only that property's children hold values. */
  abstract: boolean;
  domain: Domain;
  cardinality: Cardinality;
  ordered: boolean;
  distinct: boolean;
  /** Also true of a key of one property. */
  unique: boolean;
  default?: string;
  /** Its own, over its shared property's, over an overridden declaration's. */
  metadata: Metadata;
}

export interface EffectiveRole {
  name: string;
  declaration: Role;
  declaredOn: string;
  /** The roles it replaces, nearest first. */
  specialises: string[];
  cardinality: Cardinality;
  /** As declared: their subtypes, and an interface's implementers, play the role too. */
  players: { name: string; cardinality: Cardinality }[];
  ordered: boolean;
  distinct: boolean;
  abstract: boolean;
}

export interface EffectiveOwner {
  name: string;
  /** Nearest first. */
  ancestors: string[];
  /** Direct subtypes. */
  children: string[];
  abstract: boolean;
  /** Its own and its ancestors', sorted. */
  interfaces: string[];
  /** Inherited ones first. */
  properties: Map<string, EffectiveProperty>;
  /** Each key identifies an instance by itself. Sorted, within and between keys. */
  keys: string[][];
  metadata: Metadata;
}

export interface EffectiveObjectType extends EffectiveOwner {
  kind: 'objectType';
  declaration: ObjectType;
}

export interface EffectiveLinkType extends EffectiveOwner {
  kind: 'linkType';
  declaration: LinkType;
  /** Its own, and the inherited ones that none of its own specialises. */
  roles: Map<string, EffectiveRole>;
}

export type EffectiveType = EffectiveObjectType | EffectiveLinkType;

export interface Model {
  /** For the kinds that inherit nothing, and for the settings. */
  schema: Schema;
  objectTypes: Map<string, EffectiveObjectType>;
  linkTypes: Map<string, EffectiveLinkType>;
  sharedProperties: Map<string, EffectiveSharedProperty>;
  interfaces: Map<string, Map<string, EffectiveProperty>>;
}

export function findType(model: Model, name: string): EffectiveType | undefined {
  return model.objectTypes.get(name) ?? model.linkTypes.get(name);
}

export function allTypes(model: Model): EffectiveType[] {
  return [...model.objectTypes.values(), ...model.linkTypes.values()];
}

/** Whether an instance of `type` counts as the named type or interface. */
export function isA(type: EffectiveType, name: string): boolean {
  return type.name === name || type.ancestors.includes(name) || type.interfaces.includes(name);
}

/** The named type and all below it, or all that implement the named interface. */
export function subtypesOf(model: Model, name: string): EffectiveType[] {
  const root = findType(model, name);
  if (!root) return allTypes(model).filter((type) => type.interfaces.includes(name));
  const found = [root];
  for (const type of found) {
    for (const child of type.children) found.push(findType(model, child)!);
  }
  return found;
}

export function isRequired({ cardinality }: { cardinality: Cardinality }): boolean {
  return cardinality.min > 0;
}

export function isMany(member: { cardinality: Cardinality; ordered: boolean }): boolean {
  return member.ordered || member.cardinality.max === null || member.cardinality.max > 1;
}

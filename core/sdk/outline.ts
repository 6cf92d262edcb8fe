/** What every SDK says about a schema, in no particular language. */
import type { BaseType, Cardinality, Domain, SourceFile } from '@/core/model';

export interface Described {
  name: string;
  description?: string;
  /** Why it should no longer be used, when it is deprecated. */
  deprecation?: string;
}

/** A property, an action's parameter or a struct's field. */
export interface Field extends Described {
  base: BaseType;
  domain: Domain;
  /** The names of an `Enumeration`, of a `Struct`, and of the type whose ids it takes. */
  enumeration?: string;
  struct?: string;
  refersTo?: string;
  cardinality: Cardinality;
  many: boolean;
  required: boolean;
  /** Required, and not so sensitive that it may be masked: a reader can count on it. */
  certain: boolean;
  unique: boolean;
  derived: boolean;
  default?: string;
  annotations: [string, string][];
}

export interface Role extends Described {
  cardinality: Cardinality;
  players: string[];
}

/** A link type, as seen from a type that plays in it. */
export interface Traversal {
  link: string;
  /** The roles that the type can play. */
  roles: string[];
  /** The types and interfaces that can be at the other ends. */
  ends: string[];
}

export interface Type extends Described {
  kind: 'object' | 'link';
  abstract: boolean;
  ancestors: string[];
  interfaces: string[];
  keys: string[][];
  fields: Field[];
  roles: Role[];
  traversals: Traversal[];
  annotations: [string, string][];
}

/** An interface, or a type with subtypes, and the types that its instances can have. */
export interface Family extends Described {
  members: string[];
}

export interface Enumeration extends Described {
  values: readonly string[];
}

export interface Struct extends Described {
  fields: Field[];
}

export interface Action extends Described {
  target: string;
  parameters: Field[];
}

/** Each list is sorted by name; fields and roles are in their declared order. */
export interface Outline {
  types: Type[];
  families: Family[];
  enumerations: Enumeration[];
  structs: Struct[];
  actions: Action[];
}

export interface SdkOptions {
  space: string;
  version: string;
  /** As the language's registry spells it. The default is made from the Space's name. */
  packageName?: string;
  /** Go only: no structs for abstract types. */
  skipAbstract?: boolean;
}

/** The options, with the package named and the schema hashed. */
export interface Pin extends SdkOptions {
  packageName: string;
  hash: string;
}

export interface Generator {
  label: string;
  defaultName(space: string): string;
  namePattern: RegExp;
  /** Of the one file that the language's installer takes. */
  fileName(packageName: string, version: string): string;
  generate(outline: Outline, pin: Pin): SourceFile[];
}

export function mustBeGiven(field: Field): boolean {
  return field.required && field.default === undefined;
}

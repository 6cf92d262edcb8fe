/**
 * The declared model: what the files say, in no particular language. Names are still references,
 * and nothing is inherited yet. Elements are never changed once read, since parsed files are cached.
 */
import type { ActionType, Consumer, MigrationStep, Source } from './operations';
import type { SourceRange } from './source';

export const BASE_TYPES = [
  'string',
  'integer',
  'double',
  'decimal',
  'boolean',
  'date',
  'datetime',
  'datetime_tz',
  'duration',
  'json',
  'geo_point',
] as const;
export type BaseType = (typeof BASE_TYPES)[number];

/** From least to most sensitive. */
export const SENSITIVITIES = ['public', 'internal', 'confidential', 'restricted'] as const;
export type Sensitivity = (typeof SENSITIVITIES)[number];

/** A mention of a name. */
export interface Ref {
  name: string;
  range: SourceRange;
}

/** A value as written. YAML scalars have no `type`: the property they constrain gives it. */
export interface Literal {
  text: string;
  type?: BaseType;
  range: SourceRange;
}

/** `max: null` is unbounded. */
export interface Cardinality {
  min: number;
  max: number | null;
}

export interface Skos {
  concept?: boolean;
  scheme?: string;
  exactMatch?: string[];
  closeMatch?: string[];
}

export interface Metadata {
  displayName?: string;
  description?: string;
  steward?: string;
  sensitivity?: Sensitivity;
  deprecated?: boolean;
  /** An ISO date. */
  sunset?: string;
  skos?: Skos;
  /** Free key-value pairs: TypeQL's `@meta`, grai's `metadata`. */
  annotations?: Record<string, string>;
}

export interface Definition {
  name: string;
  nameRange: SourceRange;
  /** The whole definition. For a TypeQL type in several statements, the one that gives its kind. */
  range: SourceRange;
  metadata: Metadata;
  renamedFrom?: Ref;
  /** Part of its text could not be read, so validation does not report what it lacks. */
  incomplete?: boolean;
}

export interface Constraints {
  pattern?: Literal;
  values?: Literal[];
  min?: Literal;
  max?: Literal;
}

/** How existing records get a value that a change demands. */
export interface Backfill {
  default?: Literal;
  /** Stored value → its replacement, applied when the property's type or constraints change. */
  valueMap?: { from: Literal; to: Literal }[];
}

/** A property computed on reading by a JavaScript expression over other properties. */
export interface Derivation {
  from: Ref[];
  javascript: string;
}

/** A property on its owner: local, or a use of the shared property of the same name. */
export interface Property extends Definition, Backfill {
  shared: boolean;
  /** A base type (synonyms already normalised), value type or struct. Absent when shared. */
  type?: Ref;
  /** Absent means 0..1, or 0.. when ordered, or 1..1 for a key. */
  cardinality?: Cardinality;
  /** A list, whose order is kept, rather than a set. */
  ordered?: boolean;
  distinct?: boolean;
  unique?: boolean;
  /** Identifies its owner by itself, as TypeQL's `@key` does. */
  key?: boolean;
  constraints: Constraints;
  derived?: Derivation;
}

/** What object types and link types have in common. */
export interface InstanceType extends Definition {
  parent?: Ref;
  abstract: boolean;
  interfaces: Ref[];
  /** Properties that identify an instance together. Empty when there is none. */
  primaryKey: Ref[];
  properties: Property[];
}

export interface ObjectType extends InstanceType {
  kind: 'objectType';
}

/** An object type, link type or interface that plays a role. */
export interface Player extends Ref {
  /** In how many links one instance plays the role. Absent means 0.. */
  cardinality?: Cardinality;
  metadata?: Metadata;
}

export interface Role extends Definition {
  players: Player[];
  /** How many players one link has in this role. Absent means 0..1, or 0.. when ordered. */
  cardinality?: Cardinality;
  ordered?: boolean;
  distinct?: boolean;
  abstract?: boolean;
  /** An inherited role that this one replaces. */
  specialises?: Ref;
}

/** YAML's `from` and `to` are short for these two roles, each 1..1. TypeQL reserves `from`. */
export const SOURCE_ROLE = 'source';
export const TARGET_ROLE = 'target';

export interface LinkType extends InstanceType {
  kind: 'linkType';
  roles: Role[];
}

export interface SharedProperty extends Definition, Backfill {
  kind: 'sharedProperty';
  parent?: Ref;
  abstract: boolean;
  independent: boolean;
  /** Absent when inherited, or when an abstract property leaves it to its children. */
  type?: Ref;
  constraints: Constraints;
}

export interface ValueType extends Definition {
  kind: 'valueType';
  base: Ref;
  constraints: Constraints;
}

export interface StructField extends Definition {
  type: Ref;
  optional: boolean;
}

export interface Struct extends Definition {
  kind: 'struct';
  fields: StructField[];
}

export interface Interface extends Definition {
  kind: 'interface';
  properties: Property[];
}

/** A name that a TypeQL body mentions. */
export interface Usage extends Ref {
  /** `type` covers object types, link types and shared properties. */
  of: 'type' | 'role' | 'function';
  /** For a role, its link type; for an attribute after `has`, its owner; where the text says. */
  scope?: string;
}

/** What a TypeQL body demands of its variables. Each variable is a name, `#` and a number. */
export type Fact =
  | { is: 'isa'; variable: string; type: Ref; exact: boolean }
  | { is: 'has'; variable: string; attribute: Ref }
  | { is: 'links'; variable: string; role?: Ref; player: string; range: SourceRange }
  | { is: 'returns'; variable: string; type: Ref; range: SourceRange }
  /** `exhaustive` when all of the function's answers are needed at once, as under `not`. */
  | { is: 'call'; function: Ref; arguments: (string | undefined)[]; exhaustive: boolean };

export interface Pattern {
  facts: Fact[];
  /** Branches of `or`, `not`, `try` and subqueries. Each holds together with `facts`. */
  nested: Pattern[];
}

/** A piece of TypeQL that is kept as text: a function, a rule or a consumer's query. */
export interface TypeqlText {
  /** As written, for showing and for emitting. */
  text: string;
  /** Its tokens joined by single spaces, so that comments and layout are no change. */
  normalised: string;
  uses: Usage[];
  /** Absent for a rule, and when the text has a syntax error. */
  pattern?: Pattern;
  range: SourceRange;
}

/** A type in a signature: a schema type, or a base type under its model name. */
export interface SignatureType extends Ref {
  list?: boolean;
  optional?: boolean;
}

export interface FunctionDefinition extends Definition {
  kind: 'function';
  parameters: { name: string; type: SignatureType }[];
  returns: SignatureType[];
  stream: boolean;
  /** `text` is the whole definition from `fun` on; `normalised` covers what follows the signature. */
  code: TypeqlText;
}

/** An inference rule of TypeQL 2 or Graql. It is kept, shown and compared, but never run. */
export interface Rule extends Definition {
  kind: 'rule';
  /** From `when` to the brace that closes `then`. */
  code: TypeqlText;
}

export type Element =
  | ObjectType
  | LinkType
  | SharedProperty
  | ValueType
  | Struct
  | Interface
  | FunctionDefinition
  | Rule
  | ActionType
  | Source
  | Consumer
  | MigrationStep;

export type ElementKind = Element['kind'];
export type ElementOf<Kind extends ElementKind> = Extract<Element, { kind: Kind }>;

/** What each kind is called in sentences. */
export const KIND_LABELS: Record<ElementKind, string> = {
  objectType: 'object type',
  linkType: 'link type',
  sharedProperty: 'shared property',
  valueType: 'value type',
  struct: 'struct',
  interface: 'interface',
  function: 'function',
  rule: 'rule',
  actionType: 'action type',
  source: 'source',
  consumer: 'consumer',
  migrationStep: 'migration step',
};

export const ELEMENT_KINDS = Object.keys(KIND_LABELS) as ElementKind[];

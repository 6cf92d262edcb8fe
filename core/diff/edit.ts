import type { BaseType, Cardinality, ElementKind, Metadata } from '@/core/model';
import type { Sensitivity, Settings, SourceRange } from '@/core/model';

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

export type MemberKind = 'property' | 'role' | 'field' | 'parameter';

/** Names are those of the new side; what is removed keeps its old name. */
export interface EditPath {
  kind: ElementKind | 'ontology' | 'settings';
  element: string;
  member?: { kind: MemberKind; name: string };
  /** With a role as the member: one of its players. */
  player?: string;
}

export interface Bounds {
  min?: string;
  max?: string;
}

/** A domain in canonical form. A value type is a name for one, so its name is left out. */
export interface DomainFacts extends Bounds {
  base?: BaseType;
  struct?: string;
  /** Of an action's parameter that takes an object. */
  objectType?: string;
  patterns?: string[];
  values?: string[];
}

/** A property, a struct's field or an action's parameter. */
export interface PropertyFacts {
  domain: DomainFacts;
  cardinality: Cardinality;
  ordered?: true;
  distinct?: true;
  unique?: true;
  default?: string;
  valueMap?: string[][];
  derivation?: Json;
  metadata: Metadata;
}

export interface PlayerFacts {
  cardinality: Cardinality;
  /** The player is new in the same change, so it has no instances yet. */
  isNew?: true;
  metadata?: Metadata;
}

export interface RoleFacts {
  cardinality: Cardinality;
  players: [name: string, facts: PlayerFacts][];
  specialises?: string;
  ordered?: true;
  distinct?: true;
  abstract?: true;
  metadata: Metadata;
}

/** All that an added or removed element means. */
export interface ElementFacts {
  metadata: Metadata;
  definition: Json;
}

type Added<Facts> = { before: null; after: Facts };
type Removed<Facts> = { before: Facts; after: null };
type Changed<Value> = { before: Value; after: Value };

/** Every kind of edit, with what it carries. `null` is "not set". */
export interface EditValues {
  element_added: Added<ElementFacts>;
  element_removed: Removed<ElementFacts>;
  element_renamed: Changed<string>;

  /** The three `property_` kinds also cover fields and parameters: see `path.member.kind`. */
  property_added: Added<PropertyFacts>;
  property_removed: Removed<PropertyFacts>;
  property_renamed: Changed<string>;
  role_added: Added<RoleFacts>;
  role_removed: Removed<RoleFacts>;
  role_renamed: Changed<string>;
  player_added: Added<PlayerFacts>;
  player_removed: Removed<PlayerFacts>;

  parent_changed: Changed<string | null>;
  abstract_changed: Changed<boolean>;
  independent_changed: Changed<boolean>;
  interface_added: Added<string>;
  interface_removed: Removed<string>;
  /** The keys that go, and those that come. */
  key_changed: Changed<string[][]>;
  specialisation_changed: Changed<string | null>;

  /** Another base type or struct. It stands for any change of constraints that comes with it. */
  value_type_changed: Changed<DomainFacts>;
  /** The patterns that go, and those that come. */
  pattern_changed: Changed<string[]>;
  values_widened: Changed<string[] | null>;
  /** Some value is no longer admitted, though others may be new. */
  values_narrowed: Changed<string[] | null>;
  /** Only the bounds that change. */
  range_widened: Changed<Bounds>;
  range_narrowed: Changed<Bounds>;
  /** Of a property, of a role, or with `path.player`, of how often one instance plays it. */
  cardinality_changed: Changed<Cardinality>;
  unique_changed: Changed<boolean>;
  ordered_changed: Changed<boolean>;
  distinct_changed: Changed<boolean>;
  default_changed: Changed<string | null>;
  value_map_changed: Changed<string[][] | null>;
  derivation_changed: Changed<Json>;

  display_name_changed: Changed<string | null>;
  description_changed: Changed<string | null>;
  steward_changed: Changed<string | null>;
  sensitivity_changed: Changed<Sensitivity | null>;
  deprecation_changed: Changed<boolean>;
  sunset_changed: Changed<string | null>;
  skos_changed: Changed<Json>;
  annotations_changed: Changed<Json>;

  signature_changed: Changed<string>;
  /** Of a function or a rule, as tokens. */
  body_changed: Changed<string>;
  action_target_changed: Changed<string>;
  /** The criteria and rules that go, and those that come. */
  action_conditions_changed: Changed<Json[]>;
  action_messages_changed: Changed<string[]>;
  action_edits_changed: Changed<Json>;
  action_roles_changed: Changed<string[]>;
  action_side_effects_changed: Changed<Json>;
  source_target_changed: Changed<string>;
  source_mapping_changed: Changed<Json>;
  source_interval_changed: Changed<string | null>;
  consumer_owner_changed: Changed<string | null>;
  consumer_uses_changed: Changed<string[]>;
  migration_step_changed: Changed<Json>;

  ontology_version_changed: Changed<string | null>;
  gates_changed: Changed<Pick<Settings, 'tier' | 'approvals'>>;
  masking_changed: Changed<Pick<Settings, 'masking'>>;
  naming_changed: Changed<Json>;
}

export type EditKind = keyof EditValues;

/** What happened, apart from where. */
export type Change = { [Kind in EditKind]: { kind: Kind } & EditValues[Kind] }[EditKind];

/** One fact about a change. It carries no judgement: the policy gives it a class. */
export type Edit = Change & {
  path: EditPath;
  beforeRange?: SourceRange;
  afterRange?: SourceRange;
  /** The other types that an inherited or shared change reaches, sorted. */
  reaches: string[];
  /** Concrete types stand on what changed, yet none of them changes: they state it themselves. */
  absorbed?: true;
  /** With `default_changed`: a value is required, there or in a type that it reaches. */
  required?: true;
  /** The same for the same change of meaning, wherever and however it is written. */
  fingerprint: string;
};

export type EditOf<Kind extends EditKind> = Extract<Edit, { kind: Kind }>;

/** `customer`, `customer.email` or `placed.source`. */
export function formatPath({ element, member }: EditPath): string {
  return member ? `${element}.${member.name}` : element;
}

/** The role that an edit adds, or the own roles of the link type that it adds. */
export function rolesAddedBy(edit: Edit): RoleFacts[] {
  if (edit.kind === 'role_added') return [edit.after];
  if (edit.kind !== 'element_added' || edit.path.kind !== 'linkType') return [];
  const { roles } = edit.after.definition as unknown as { roles: [string, RoleFacts][] };
  return roles.map(([, facts]) => facts);
}

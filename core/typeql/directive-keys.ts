/** What a `# @key value` comment can stand above. */
export type Subject =
  | 'entity'
  | 'relation'
  | 'attribute'
  | 'owns'
  | 'relates'
  | 'plays'
  | 'struct'
  | 'field'
  | 'function';

export interface DirectiveKey {
  description: string;
  /** Absent when it can describe anything. */
  on?: readonly Subject[];
  /** It may be given several times. */
  repeats?: boolean;
}

const OWNERS: Subject[] = ['entity', 'relation'];
const PROPERTIES: Subject[] = ['attribute', 'owns'];

const KEYS = {
  display_name: { description: 'The name that people see.' },
  description: { description: 'What it means. `@doc` says the same.' },
  steward: { description: 'The email address of the person who answers for it.' },
  sensitivity: { description: '`public`, `internal`, `confidential` or `restricted`.' },
  status: { description: '`published` or `deprecated`.' },
  deprecated: { description: 'Short for `@status deprecated`.' },
  sunset: { description: 'The date on which a deprecated element goes.' },
  concept: { description: 'Its instances are SKOS concepts.' },
  scheme: { description: 'The IRI of its SKOS scheme.' },
  exact_match: { description: 'The IRI of a concept that means the same.', repeats: true },
  close_match: { description: 'The IRI of a concept that means nearly the same.', repeats: true },
  annotation: { description: 'A free key and value, as `["key", "value"]`.', repeats: true },
  renamed_from: { description: 'Its former name. Data moves with the rename.' },
  name: { description: 'Its name in the model, where TypeQL forces another label.' },
  implements: { description: 'Interfaces, parted by commas.', on: OWNERS, repeats: true },
  primary_key: { description: 'Properties that identify an instance together.', on: OWNERS },
  abstract_type: {
    description: 'It is abstract, though TypeDB refuses `@abstract` below a concrete parent.',
    on: OWNERS,
  },
  local: { description: 'Each owner has a property of its own.', on: ['attribute'] },
  type: { description: 'A value type, `json` or `geo_point`.', on: [...PROPERTIES, 'field'] },
  default: { description: 'The value of records that have none.', on: PROPERTIES },
  value_map: {
    description: 'A stored value and its replacement, as `["old", "new"]`.',
    on: PROPERTIES,
    repeats: true,
  },
  pattern: { description: 'A pattern that `@regex` cannot hold.', on: PROPERTIES },
  min: { description: 'A lower bound that `@range` cannot hold.', on: PROPERTIES },
  max: { description: 'An upper bound that `@range` cannot hold.', on: PROPERTIES },
  constraint: {
    description: '`key`, `unique` or `independent`, where TypeDB refuses the annotation.',
    on: PROPERTIES,
    repeats: true,
  },
  derived: { description: 'The JavaScript expression that computes it.', on: ['owns'] },
  derived_from: { description: 'The properties that `@derived` reads.', on: ['owns'] },
  played_by: {
    description: 'A player that `plays` cannot name, such as an interface, and its cardinality.',
    on: ['relates'],
    repeats: true,
  },
} satisfies Record<string, DirectiveKey>;

export type DirectiveName = keyof typeof KEYS;

export const DIRECTIVE_KEYS: ReadonlyMap<string, DirectiveKey> = new Map(Object.entries(KEYS));

/** The keys that `@meta("key", "value")` can give too. Its other keys are free annotations. */
export const META_KEYS: ReadonlySet<string> = new Set<DirectiveName>([
  'display_name',
  'description',
  'steward',
  'sensitivity',
  'status',
  'sunset',
  'renamed_from',
]);

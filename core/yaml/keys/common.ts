import { SENSITIVITIES } from '@/core/model';
import { ANYTHING, CARDINALITY, COUNT, FLAG, NEW_NAME, TEXT, VALUE } from './shapes';
import { either, keysOf, keyTable, listOf, namedBy, nameOf, oneOf } from './shapes';
import { optional, required } from './shapes';

export const STATUSES = ['published', 'deprecated'] as const;

const MATCH_KEYS = {
  exact_match: optional(listOf(TEXT), 'IRIs of concepts elsewhere that mean the same.'),
  close_match: optional(listOf(TEXT), 'IRIs of concepts elsewhere that mean nearly the same.'),
};

export const SKOS = keyTable('`skos`', {
  concept: optional(FLAG, 'Whether its instances are SKOS concepts.'),
  scheme: optional(TEXT, 'The concept scheme that it belongs to.'),
  ...MATCH_KEYS,
});

export const METADATA_KEYS = {
  display_name: optional(TEXT, 'The name that people see.'),
  description: optional(TEXT, 'What it means, in a sentence or two.', 'doc'),
  steward: optional(TEXT, 'The email address of the person who approves changes to it.'),
  sensitivity: optional(oneOf(SENSITIVITIES), 'Who may see its values. Raising it breaks readers.'),
  status: optional(oneOf(STATUSES), '`deprecated` warns its users that it will be removed.'),
  deprecated: optional(FLAG, 'Short for `status: deprecated`.'),
  sunset: optional(TEXT, 'The date from which it may be removed, such as 2027-06-01.'),
  skos: optional(keysOf(SKOS), 'Its place in a SKOS vocabulary.'),
  ...MATCH_KEYS,
  annotations: optional(namedBy(ANYTHING), 'Keys and values of your own.', 'metadata', 'meta'),
};

export const DEFINITION_KEYS = {
  ...METADATA_KEYS,
  renamed_from: optional(NEW_NAME, 'Its former name. Stored data moves to the new one.'),
};

export const CONSTRAINT_KEYS = {
  pattern: optional(TEXT, 'A regular expression that each value must match.', 'regex'),
  values: optional(listOf(VALUE), 'The only values allowed.', 'enum'),
  min: optional(VALUE, 'The least value allowed.', 'minimum'),
  max: optional(VALUE, 'The greatest value allowed.', 'maximum'),
};

export const BACKFILL_KEYS = {
  default: optional(ANYTHING, 'The value given to a record that has none.'),
  value_map: optional(
    namedBy(VALUE),
    'Stored values and their replacements, applied when the type or constraints change.',
  ),
};

export const BOUNDS = keyTable('a cardinality', {
  min: optional(COUNT, 'The fewest. 0 if left out.'),
  max: optional(COUNT, 'The most. Unbounded if left out.'),
});

export const CARDINALITY_SHAPE = either(CARDINALITY, keysOf(BOUNDS));

export const MULTIPLICITY_KEYS = {
  required: optional(FLAG, 'Whether there must be at least one.'),
  many: optional(FLAG, 'Whether there may be more than one.', 'multiple'),
  cardinality: optional(CARDINALITY_SHAPE, 'How many exactly: `1`, `0..3` or `2..`.', 'card'),
  ordered: optional(FLAG, 'A list, whose order is kept, rather than a set.'),
  distinct: optional(FLAG, 'Whether an ordered list may not repeat itself.'),
};

export const DERIVATION = keyTable('`derived`', {
  from: required(listOf(nameOf('property')), 'The properties that the expression reads.'),
  javascript: required(TEXT, 'A JavaScript expression over those properties.', 'expression', 'js'),
});

export const TYPE_OF_VALUE = nameOf('baseType', 'valueType', 'struct');

export const PROPERTY_KEYS = {
  type: optional(TYPE_OF_VALUE, 'A base type, value type or struct.'),
  shared: optional(FLAG, 'Uses the shared property of this name, which gives the type.'),
  ...MULTIPLICITY_KEYS,
  unique: optional(FLAG, 'No two owners have the same value.'),
  key: optional(FLAG, 'Identifies its owner by itself: required, single and unique.'),
  ...CONSTRAINT_KEYS,
  ...BACKFILL_KEYS,
  derived: optional(keysOf(DERIVATION), 'Computes the value from others when it is read.'),
  ...DEFINITION_KEYS,
};

export const PROPERTY = keyTable('a property', PROPERTY_KEYS);

export const LISTED_PROPERTY = keyTable('a property', {
  name: required(NEW_NAME, 'The name of the property.'),
  ...PROPERTY_KEYS,
});

export const PROPERTIES_SHAPE = either(
  namedBy(either(TYPE_OF_VALUE, keysOf(PROPERTY))),
  listOf(keysOf(LISTED_PROPERTY)),
);

import { BACKFILL_KEYS, CARDINALITY_SHAPE, CONSTRAINT_KEYS, DEFINITION_KEYS } from './common';
import { METADATA_KEYS, MULTIPLICITY_KEYS, PROPERTIES_SHAPE, TYPE_OF_VALUE } from './common';
import { FLAG, NEW_NAME, TYPEQL } from './shapes';
import { either, keysOf, keyTable, listOf, namedBy, nameOf, oneOf } from './shapes';
import { optional, required } from './shapes';

export const LINK_CARDINALITIES = [
  'one_to_one',
  'one_to_many',
  'many_to_one',
  'many_to_many',
] as const;

const INSTANCE_TYPE_KEYS = {
  abstract: optional(FLAG, 'Only its subtypes have instances.'),
  implements: optional(listOf(nameOf('interface')), 'Interfaces whose properties it has.'),
  primary_key: optional(
    listOf(nameOf('property')),
    'The property, or the properties together, that identify an instance. They are required.',
    'key',
    'keys',
  ),
  properties: optional(PROPERTIES_SHAPE, 'Each is optional and single unless it says otherwise.'),
  ...DEFINITION_KEYS,
};

export const OBJECT_TYPE = keyTable('an object type', {
  object_type: required(NEW_NAME, 'Defines a kind of thing, stored as a node.'),
  extends: optional(nameOf('objectType'), 'Its parent, from which it inherits.', 'parent'),
  ...INSTANCE_TYPE_KEYS,
});

export const PLAYER = keyTable('a player', {
  cardinality: optional(CARDINALITY_SHAPE, 'In how many links one instance plays the role.'),
  ...METADATA_KEYS,
});

const PLAYER_NAMES = listOf(nameOf('objectType', 'linkType', 'interface'));

export const ROLE = keyTable('a role', {
  players: optional(
    either(PLAYER_NAMES, namedBy(keysOf(PLAYER), 'objectType', 'linkType', 'interface')),
    'The types and interfaces that may play it.',
    'player',
    'played_by',
    'type',
  ),
  ...MULTIPLICITY_KEYS,
  abstract: optional(FLAG, 'Only the roles that specialise it are played.'),
  specialises: optional(
    nameOf('role'),
    'The inherited role that it replaces.',
    'specializes',
    'as',
  ),
  ...DEFINITION_KEYS,
});

const ROLE_SHAPE = either(PLAYER_NAMES, keysOf(ROLE));

export const LINK_TYPE = keyTable('a link type', {
  link_type: required(NEW_NAME, 'Defines a kind of relationship.'),
  from: optional(ROLE_SHAPE, 'Where a link starts: the one player of its role `source`.', 'source'),
  to: optional(ROLE_SHAPE, 'Where a link ends: the one player of its role `target`.', 'target'),
  cardinality: optional(
    oneOf(LINK_CARDINALITIES),
    'With `one_to_many`, each `to` has at most one `from`. `many_to_many` if left out.',
  ),
  roles: optional(namedBy(ROLE_SHAPE), 'Named roles and their players, for any number of ends.'),
  extends: optional(nameOf('linkType'), 'Its parent, from which it inherits.', 'parent'),
  ...INSTANCE_TYPE_KEYS,
});

export const SHARED_PROPERTY = keyTable('a shared property', {
  shared_property: required(NEW_NAME, 'Defines a property that several types can have.'),
  type: optional(TYPE_OF_VALUE, 'A base type, value type or struct, unless it is inherited.'),
  extends: optional(nameOf('sharedProperty'), 'Its parent, whose type it has.', 'parent'),
  abstract: optional(FLAG, 'Only its children hold values.'),
  independent: optional(FLAG, 'In TypeDB, its values are kept when nothing owns them.'),
  ...CONSTRAINT_KEYS,
  ...BACKFILL_KEYS,
  ...DEFINITION_KEYS,
});

export const VALUE_TYPE = keyTable('a value type', {
  value_type: required(NEW_NAME, 'Defines a base type with constraints, under a name.'),
  base: required(nameOf('baseType'), 'The base type that it narrows.', 'type', 'base_type'),
  ...CONSTRAINT_KEYS,
  ...DEFINITION_KEYS,
});

export const STRUCT_FIELD = keyTable('a field', {
  type: required(TYPE_OF_VALUE, 'A base type, value type or struct.'),
  required: optional(FLAG, 'Whether the field must have a value.'),
  optional: optional(FLAG, 'The opposite of `required`.'),
  ...DEFINITION_KEYS,
});

export const STRUCT = keyTable('a struct', {
  struct: required(NEW_NAME, 'Defines a value made of named fields.'),
  fields: required(
    namedBy(either(TYPE_OF_VALUE, keysOf(STRUCT_FIELD))),
    'Each is optional unless it says otherwise.',
    'properties',
  ),
  ...DEFINITION_KEYS,
});

export const INTERFACE = keyTable('an interface', {
  interface: required(NEW_NAME, 'Defines properties that unrelated types can promise to have.'),
  properties: INSTANCE_TYPE_KEYS.properties,
  ...DEFINITION_KEYS,
});

export const FUNCTION = keyTable('a function', {
  function: required(NEW_NAME, 'Defines a TypeQL function.'),
  typeql: required(TYPEQL, 'The whole function, from `fun` on.', 'code', 'body'),
  ...DEFINITION_KEYS,
});

export const RULE = keyTable('a rule', {
  rule: required(NEW_NAME, 'Keeps an inference rule of TypeQL 2 or Graql. It is never run.'),
  typeql: required(TYPEQL, 'The rule, from `when` to the end of `then`.', 'code', 'body'),
  ...DEFINITION_KEYS,
});

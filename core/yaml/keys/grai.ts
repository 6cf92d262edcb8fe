/** The files of a grai.build project. */
import { PROPERTIES_SHAPE } from './common';
import { ANYTHING, keysOf, keyTable, listOf, nameOf, NEW_NAME } from './shapes';
import { optional, required } from './shapes';
import { LINK_TYPE, OBJECT_TYPE } from './types';

export const GRAI_MANIFEST = /(^|\/)grai\.ya?ml$/i;

const { object_type: _object, ...OBJECT_KEYS } = OBJECT_TYPE.keys;
const { link_type: _link, roles: _roles, ...LINK_KEYS } = LINK_TYPE.keys;

const SOURCE = optional(ANYTHING, 'Where its data comes from. Kept as annotations.');

export const GRAI_ENTITY = keyTable('a grai.build entity', {
  entity: required(NEW_NAME, 'Defines an object type, as grai.build does.'),
  source: SOURCE,
  ...OBJECT_KEYS,
  primary_key: optional(listOf(nameOf('property')), 'What identifies an instance.', 'keys'),
  properties: optional(PROPERTIES_SHAPE, 'A list of `name`, `type` and so on.'),
});

export const GRAI_MAPPINGS = keyTable('`mappings`', {
  from_key: required(nameOf('property'), 'The key of the `from` entity.'),
  to_key: required(nameOf('property'), 'The key of the `to` entity.'),
});

export const GRAI_RELATION = keyTable('a grai.build relation', {
  relation: required(NEW_NAME, 'Defines a link type, as grai.build does.'),
  source: SOURCE,
  mappings: optional(keysOf(GRAI_MAPPINGS), 'The keys that join its ends. Kept as annotations.'),
  ...LINK_KEYS,
  from: required(nameOf('objectType'), 'The entity where it starts.', 'from_entity'),
  to: required(nameOf('objectType'), 'The entity where it ends.', 'to_entity'),
});

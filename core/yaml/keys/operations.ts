import { SOURCE_FORMATS } from '@/core/model';
import { DEFINITION_KEYS, PROPERTIES_SHAPE } from './common';
import { FLAG, NEW_NAME, TEXT, TYPEQL, VALUE } from './shapes';
import { either, keysOf, keyTable, listOf, namedBy, nameOf, oneOf } from './shapes';
import { optional, required } from './shapes';

export const SOURCE_MODES = ['upsert', 'append'] as const;
export const STEP_STORES = ['falkordb', 'neo4j', 'typedb'] as const;
export const STEP_PHASES = ['before', 'after'] as const;

const MESSAGE = optional(TEXT, 'What the caller is told when this does not hold.');

export const CRITERION = keyTable('a criterion', {
  property: required(nameOf('property'), 'The property of the target that is compared.'),
  equals: optional(VALUE, 'It must be this value or `$variable`.'),
  not_equals: optional(VALUE, 'It must not be this.'),
  in: optional(listOf(VALUE), 'It must be one of these.'),
  at_least: optional(VALUE, 'It must be this or more.'),
  at_most: optional(VALUE, 'It must be this or less.'),
  greater_than: optional(VALUE, 'It must be more than this.'),
  less_than: optional(VALUE, 'It must be less than this.'),
  present: optional(FLAG, 'Whether it must have a value, or must have none.'),
  message: MESSAGE,
});

export const ACTION_RULE = keyTable('a validation rule', {
  cypher: required(TEXT, 'Read-only Cypher that must return true.'),
  message: MESSAGE,
});

const VALUES = optional(namedBy(VALUE, 'property'), 'Properties and their values or `$variables`.');

const PLAYER_KEYS = {
  from: optional(TEXT, 'The `$variable` at which the link starts.'),
  to: optional(TEXT, 'The `$variable` at which the link ends.'),
  players: optional(namedBy(TEXT, 'role'), 'Roles and the `$variables` that play them.', 'roles'),
};

/** An edit is told by which of these keys it has. */
export const ACTION_EDITS = {
  set: keyTable('a `set` edit', {
    set: required(VALUES.shape, 'Sets properties to values or `$variables`.'),
    object: optional(TEXT, 'The `$variable` to change. `$this` if left out.', 'on'),
  }),
  create_object: keyTable('a `create_object` edit', {
    create_object: required(nameOf('objectType'), 'Creates an object of this type.'),
    as: optional(NEW_NAME, 'The variable by which later edits know it.'),
    values: VALUES,
  }),
  delete_object: keyTable('a `delete_object` edit', {
    delete_object: required(TEXT, 'Deletes the object in this `$variable`.'),
  }),
  create_link: keyTable('a `create_link` edit', {
    create_link: required(nameOf('linkType'), 'Creates a link of this type.'),
    ...PLAYER_KEYS,
    values: VALUES,
  }),
  delete_link: keyTable('a `delete_link` edit', {
    delete_link: required(nameOf('linkType'), 'Deletes the links of this type between players.'),
    ...PLAYER_KEYS,
  }),
};

export const SIDE_EFFECTS = {
  webhook: keyTable('a webhook', {
    webhook: required(TEXT, 'The URL that is told of the action.'),
  }),
  notify: keyTable('a notification', {
    notify: required(TEXT, 'Who is told of the action.'),
    message: optional(TEXT, 'What they are told.'),
  }),
};

export const ACTION_TYPE = keyTable('an action type', {
  action_type: required(NEW_NAME, 'Defines a governed way to change data.'),
  target: required(nameOf('objectType', 'interface'), 'What it acts on, as `$this`.', 'on'),
  parameters: optional(
    PROPERTIES_SHAPE,
    "Written like properties. One whose type is an object type takes that object's id.",
  ),
  criteria: optional(
    listOf(keysOf(CRITERION)),
    'What must hold of the target beforehand.',
    'submission_criteria',
  ),
  rules: optional(
    listOf(either(TEXT, keysOf(ACTION_RULE))),
    'Read-only Cypher that must return true.',
    'validation_rules',
  ),
  edits: optional(
    listOf(either(...Object.values(ACTION_EDITS).map(keysOf))),
    'The changes, made in order and all or none.',
  ),
  required_roles: optional(listOf(TEXT), 'The roles of which the caller needs one.'),
  side_effects: optional(
    listOf(either(...Object.values(SIDE_EFFECTS).map(keysOf))),
    'Who is told afterwards.',
  ),
  ...DEFINITION_KEYS,
});

const CELL_KEYS = {
  column: required(TEXT, 'The column of the file.'),
  separator: optional(TEXT, 'Splits one cell into several values.'),
};

export const COLUMN_MAPPING = keyTable('a column', CELL_KEYS);

export const PLAYER_MAPPING = keyTable('a player', {
  type: required(nameOf('objectType', 'linkType'), 'The type of the player.'),
  by: required(nameOf('property'), 'The property by which the player is found.'),
  ...CELL_KEYS,
});

export const SOURCE = keyTable('a source', {
  source: required(NEW_NAME, 'Defines how a file maps to a type.'),
  type: required(nameOf('objectType', 'linkType'), 'What each row becomes.', 'target'),
  format: optional(oneOf(SOURCE_FORMATS), 'The format of the file, where its name does not tell.'),
  interval: optional(TEXT, 'How often it should be loaded, as an ISO duration such as `P1D`.'),
  mode: optional(oneOf(SOURCE_MODES), '`append` adds values to objects and creates none.'),
  options: optional(namedBy(VALUE), 'Options of the file reader, such as `date_order`.'),
  columns: optional(
    namedBy(either(TEXT, keysOf(COLUMN_MAPPING)), 'property'),
    'Properties and the columns that fill them.',
  ),
  players: optional(
    namedBy(listOf(keysOf(PLAYER_MAPPING)), 'role'),
    'For links: roles, and how their players are found.',
  ),
  ...DEFINITION_KEYS,
});

export const CONSUMER = keyTable('a consumer', {
  consumer: required(NEW_NAME, 'Registers an application that relies on the schema.'),
  owner: optional(TEXT, 'The email address of the person who approves what would break it.'),
  uses: optional(
    listOf(nameOf('objectType', 'linkType', 'sharedProperty', 'function', 'actionType')),
    'Elements (`customer`) and members (`customer.email`) that it relies on.',
    'depends_on',
    'relies_on',
    'elements',
  ),
  queries: optional(listOf(TYPEQL), 'TypeQL queries that it runs.'),
  ...DEFINITION_KEYS,
});

export const MIGRATION_STEP = keyTable('a migration step', {
  migration_step: required(NEW_NAME, 'Defines a step that the release which adds it runs once.'),
  stores: optional(listOf(oneOf(STEP_STORES)), 'Where it runs. `falkordb` if left out.', 'store'),
  phase: optional(oneOf(STEP_PHASES), 'Before the generated data steps, the default, or after.'),
  up: required(TEXT, "The statement, in the store's own language."),
  down: required(TEXT, 'The statement that undoes it.'),
  ...DEFINITION_KEYS,
});

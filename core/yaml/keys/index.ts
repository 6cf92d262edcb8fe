import { ONTOLOGY_FILE, SETTINGS_FILE } from '@/core/model';
import type { ElementKind } from '@/core/model';
import { GRAI_ENTITY, GRAI_MANIFEST, GRAI_RELATION } from './grai';
import { ACTION_TYPE, CONSUMER, MIGRATION_STEP, SOURCE } from './operations';
import type { KeyTable } from './shapes';
import { FUNCTION, INTERFACE, LINK_TYPE, OBJECT_TYPE, RULE } from './types';
import { SHARED_PROPERTY, STRUCT, VALUE_TYPE } from './types';

/** The keys of a document, by the key that gives its kind and name. */
export const DOCUMENT_TABLES = {
  object_type: OBJECT_TYPE,
  link_type: LINK_TYPE,
  shared_property: SHARED_PROPERTY,
  value_type: VALUE_TYPE,
  struct: STRUCT,
  interface: INTERFACE,
  function: FUNCTION,
  rule: RULE,
  action_type: ACTION_TYPE,
  source: SOURCE,
  consumer: CONSUMER,
  migration_step: MIGRATION_STEP,
  entity: GRAI_ENTITY,
  relation: GRAI_RELATION,
} satisfies Record<string, KeyTable>;

export type KindKey = keyof typeof DOCUMENT_TABLES;

export const KIND_KEYS: Record<ElementKind, KindKey> = {
  objectType: 'object_type',
  linkType: 'link_type',
  sharedProperty: 'shared_property',
  valueType: 'value_type',
  struct: 'struct',
  interface: 'interface',
  function: 'function',
  rule: 'rule',
  actionType: 'action_type',
  source: 'source',
  consumer: 'consumer',
  migrationStep: 'migration_step',
};

export type YamlFileRole = 'definitions' | 'settings' | 'ontology' | 'graiManifest';

/** What a file's name says that it holds. */
export function roleOfYamlFile(path: string): YamlFileRole {
  const name = path
    .slice(path.lastIndexOf('/') + 1)
    .toLowerCase()
    .replace(/\.yml$/, '.yaml');
  if (name === SETTINGS_FILE) return 'settings';
  if (name === ONTOLOGY_FILE) return 'ontology';
  return GRAI_MANIFEST.test(name) ? 'graiManifest' : 'definitions';
}

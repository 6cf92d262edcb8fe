import { allElements } from '@/core/model';
import type { Element, InstanceType, Schema } from '@/core/model';
import { KIND_KEYS } from '../keys';
import { named, printBlock } from './layout';
import type { Keyed } from './layout';
import { roleKeys } from './links';
import { backfillKeys, constraintKeys, definitionKeys, fieldValue, namesOf } from './members';
import { oneOrList, propertiesValue } from './members';
import { actionKeys, consumerKeys, sourceKeys } from './operations';

function instanceTypeKeys(type: InstanceType, roles: Keyed = {}): Keyed {
  return {
    extends: type.parent?.name,
    abstract: type.abstract,
    implements: namesOf(type.interfaces),
    ...roles,
    primary_key: oneOrList(namesOf(type.primaryKey)),
    properties: propertiesValue(type.properties),
  };
}

function bodyKeys(element: Element): Keyed {
  switch (element.kind) {
    case 'objectType':
      return instanceTypeKeys(element);
    case 'linkType':
      return instanceTypeKeys(element, roleKeys(element.roles));
    case 'sharedProperty':
      return {
        extends: element.parent?.name,
        abstract: element.abstract,
        independent: element.independent,
        type: element.type?.name,
        ...constraintKeys(element.constraints),
        ...backfillKeys(element),
      };
    case 'valueType':
      return { base: element.base.name, ...constraintKeys(element.constraints) };
    case 'struct':
      return {
        fields: named(element.fields.map((field) => [field.name, fieldValue(field)])) ?? {},
      };
    case 'interface':
      return { properties: propertiesValue(element.properties) };
    case 'function':
    case 'rule':
      return { typeql: element.code.text.replaceAll('\r\n', '\n').trim() };
    case 'actionType':
      return actionKeys(element);
    case 'source':
      return sourceKeys(element);
    case 'consumer':
      return consumerKeys(element);
    case 'migrationStep':
      return { stores: element.stores, phase: element.phase, up: element.up, down: element.down };
  }
}

/** One document, without a `---`. The text ends in a line break. */
export function printElement(element: Element): string {
  return printBlock({
    [KIND_KEYS[element.kind]]: element.name,
    ...definitionKeys(element),
    ...bodyKeys(element),
  });
}

/** Elements as the documents of one file. Settings and Ontologies have files of their own. */
export function emitYaml(source: Schema | readonly Element[]): string {
  return ('elements' in source ? allElements(source) : source).map(printElement).join('---\n');
}

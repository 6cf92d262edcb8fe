import type { Definition, Element } from '@/core/model';
import { DOCUMENT_TABLES } from '../keys';
import type { KindKey } from '../keys';
import { keyNamed } from '../keys/shapes';
import type { KeyTable } from '../keys/shapes';
import type { YamlEntry, YamlMap } from '../tree/nodes';
import { readActionType } from './actions';
import { formOf } from './forms';
import { readGraiEntity, readGraiRelation } from './grai';
import { readDefinition } from './metadata';
import { readConsumer, readMigrationStep, readSource } from './operations';
import { quote } from './reader';
import type { Fields, Reader } from './reader';
import { readFunctionElement, readRuleElement } from './typeql';
import { readInterface, readLinkType, readObjectType, readSharedProperty } from './types';
import { readStruct, readValueType } from './types';

type ReadElement = (
  reader: Reader,
  fields: Fields<string>,
  definition: Definition,
) => Element | undefined;

const READERS: Record<KindKey, ReadElement> = {
  object_type: readObjectType,
  link_type: readLinkType,
  shared_property: readSharedProperty,
  value_type: readValueType,
  struct: readStruct,
  interface: readInterface,
  function: readFunctionElement,
  rule: readRuleElement,
  action_type: readActionType,
  source: readSource,
  consumer: readConsumer,
  migration_step: readMigrationStep,
  entity: readGraiEntity,
  relation: readGraiRelation,
};

/** `source` is also a key of other kinds, so it gives the kind only where nothing else does. */
const SURE_KINDS: KindKey[] = (Object.keys(DOCUMENT_TABLES) as KindKey[]).filter(
  (key) => key !== 'source',
);

/** The key that gives a document its kind, even when it is misspelt. */
export function kindKeyOf(map: YamlMap): KindKey | undefined {
  const first = map.entries[0]?.key.text as KindKey;
  if (SURE_KINDS.includes(first)) return first;
  // Else a source's `interval` would pass for a misspelt `interface`.
  const entries = map.entries.filter(({ key }) => !keyNamed(DOCUMENT_TABLES.source, key.text));
  return formOf({ ...map, entries }, SURE_KINDS) ?? formOf(map, ['source']);
}

function isSureKind({ key }: YamlEntry): boolean {
  return SURE_KINDS.includes(key.text as KindKey);
}

/** A second kind key starts a definition whose `---` was forgotten. */
function splitAtKinds(reader: Reader, map: YamlMap): YamlMap[] {
  const later = map.entries.filter(isSureKind).slice(1);
  if (later.length === 0) return [map];
  const starts = new Set(later);
  const parts: YamlMap[] = [{ ...map, entries: [] }];
  for (const entry of map.entries) {
    if (starts.has(entry)) {
      const range = reader.range({ start: entry.key.start, end: entry.key.start });
      const startsLine = /[\r\n]/.test(reader.file.text.charAt(range.start - 1));
      const fix = { title: 'Insert `---`', edits: [{ range, text: '---\n' }] };
      const message = `A document holds one definition. Put a line of \`---\` before this ${quote(entry.key.text)}.`;
      reader.error('duplicate-key', message, entry.key, startsLine ? [fix] : undefined);
      parts.push({ ...map, start: entry.key.start, entries: [] });
    }
    const part = parts.at(-1)!;
    part.entries.push(entry);
    part.end = Math.max(part.start, entry.key.end, entry.value.end);
  }
  return parts;
}

function readElement(reader: Reader, map: YamlMap): Element | undefined {
  const kindKey = kindKeyOf(map);
  if (!kindKey) {
    const message =
      'This document does not say what it defines. Start it with a kind and a name, such as `object_type: customer`.';
    return reader.error('unknown-kind', message, map.entries[0]?.key ?? map);
  }
  const fields = reader.fieldsOfMap(map, DOCUMENT_TABLES[kindKey] as KeyTable);
  const name = reader.scalar(fields[kindKey], 'a name');
  if (!name) return undefined;
  return READERS[kindKey](reader, fields, readDefinition(reader, name, reader.range(map), fields));
}

export function readElements(reader: Reader, map: YamlMap): Element[] {
  return splitAtKinds(reader, map).flatMap((part) => readElement(reader, part) ?? []);
}

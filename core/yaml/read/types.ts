import type { Definition, InstanceType, Interface, LinkType, ObjectType } from '@/core/model';
import type { SharedProperty, Struct, StructField, ValueType } from '@/core/model';
import { STRUCT_FIELD } from '../keys/types';
import type { INTERFACE, LINK_TYPE, OBJECT_TYPE, SHARED_PROPERTY } from '../keys/types';
import type { STRUCT, VALUE_TYPE } from '../keys/types';
import type { YamlEntry } from '../tree/nodes';
import { readDefinition } from './metadata';
import { readBackfill, readConstraints, readProperties, readType } from './properties';
import { isStated } from './reader';
import type { FieldsOf, Reader } from './reader';
import { readRoles } from './roles';

function readInstanceType<Kind extends string>(
  kind: Kind,
  reader: Reader,
  fields: FieldsOf<typeof OBJECT_TYPE>,
  { name, nameRange, range, metadata, renamedFrom }: Definition,
): InstanceType & { kind: Kind } {
  return {
    kind,
    name,
    nameRange,
    range,
    metadata,
    renamedFrom,
    parent: reader.ref(fields.extends),
    abstract: reader.flag(fields.abstract) ?? false,
    interfaces: reader.refs(fields.implements),
    primaryKey: reader.refs(fields.primary_key),
    properties: readProperties(reader, fields.properties),
  };
}

export function readObjectType(
  reader: Reader,
  fields: FieldsOf<typeof OBJECT_TYPE>,
  definition: Definition,
): ObjectType {
  return readInstanceType('objectType', reader, fields, definition);
}

export function readLinkType(
  reader: Reader,
  fields: FieldsOf<typeof LINK_TYPE>,
  definition: Definition,
): LinkType {
  const type = readInstanceType('linkType', reader, fields, definition);
  return Object.assign(type, { roles: readRoles(reader, fields) });
}

export function readSharedProperty(
  reader: Reader,
  fields: FieldsOf<typeof SHARED_PROPERTY>,
  definition: Definition,
): SharedProperty {
  const type = readType(reader, fields.type);
  return {
    kind: 'sharedProperty',
    ...definition,
    parent: reader.ref(fields.extends),
    abstract: reader.flag(fields.abstract) ?? false,
    independent: reader.flag(fields.independent) ?? false,
    type,
    constraints: readConstraints(reader, fields),
    ...readBackfill(reader, fields, type),
  };
}

export function readValueType(
  reader: Reader,
  fields: FieldsOf<typeof VALUE_TYPE>,
  definition: Definition,
): ValueType {
  // Its lack is reported. The element is kept, so that its users are not blamed too.
  const base = readType(reader, fields.base) ?? { name: 'string', range: definition.nameRange };
  return { kind: 'valueType', ...definition, base, constraints: readConstraints(reader, fields) };
}

function readField(reader: Reader, entry: YamlEntry): StructField | undefined {
  if (!isStated(entry)) return reader.expected(entry, 'a type');
  const fields = entry.value.kind === 'map' ? reader.fields(entry, STRUCT_FIELD) : { type: entry };
  const type = readType(reader, fields.type);
  const [required, optional] = [reader.flag(fields.required), reader.flag(fields.optional)];
  if (required !== undefined && required === optional) {
    const message = '`optional` says the opposite of `required`. Keep one of the two.';
    reader.error('conflicting-keys', message, fields.optional!.key);
  }
  const definition = readDefinition(reader, entry.key, reader.entryRange(entry), fields);
  return type && { ...definition, type, optional: optional ?? !required };
}

export function readStruct(
  reader: Reader,
  { fields }: FieldsOf<typeof STRUCT>,
  definition: Definition,
): Struct {
  const entries = reader.named(fields, 'names and types, such as `street: string`');
  return {
    kind: 'struct',
    ...definition,
    fields: entries.flatMap((entry) => readField(reader, entry) ?? []),
  };
}

export function readInterface(
  reader: Reader,
  fields: FieldsOf<typeof INTERFACE>,
  definition: Definition,
): Interface {
  return {
    kind: 'interface',
    ...definition,
    properties: readProperties(reader, fields.properties),
  };
}

import { baseTypeNamed } from '@/core/model';
import type { Backfill, Constraints, Derivation, Literal, Property, Ref } from '@/core/model';
import type { SourceRange } from '@/core/model';
import { DERIVATION, LISTED_PROPERTY, PROPERTY } from '../keys/common';
import type { BACKFILL_KEYS, CONSTRAINT_KEYS } from '../keys/common';
import type { YamlEntry, YamlScalar } from '../tree/nodes';
import { readMultiplicity } from './cardinality';
import { toJson } from './json';
import { readDefinition } from './metadata';
import { asText, isStated, quote } from './reader';
import type { Fields, FieldsOf, Reader } from './reader';

const NO_CONSTRAINTS: Constraints = Object.freeze({});

/** A base type under its model name, or any other name as written. */
export function readType(reader: Reader, entry: YamlEntry | undefined): Ref | undefined {
  if (entry?.value.kind === 'list') {
    return reader.expected(entry, 'one type (add `many: true` for several values)');
  }
  const type = reader.ref(entry);
  if (type) type.name = baseTypeNamed(type.name) ?? type.name;
  return type;
}

export function readConstraints(
  reader: Reader,
  { pattern, values, min, max }: Fields<keyof typeof CONSTRAINT_KEYS>,
): Constraints {
  if (!pattern && !values && !min && !max) return NO_CONSTRAINTS;
  return {
    pattern: reader.literal(pattern),
    values: isStated(values) ? reader.each(values, (item) => reader.literal(item)) : undefined,
    min: reader.literal(min),
    max: reader.literal(max),
  };
}

function readDefault(reader: Reader, entry: YamlEntry, type: Ref | undefined): Literal | undefined {
  const base = type && baseTypeNamed(type.name);
  const { value } = entry;
  if (value.kind === 'scalar' || (base && base !== 'json')) return reader.literal(entry);
  return { text: toJson(reader, value), range: reader.range(value) };
}

export function readBackfill(
  reader: Reader,
  fields: Fields<keyof typeof BACKFILL_KEYS>,
  type: Ref | undefined,
): Backfill {
  const backfill: Backfill = {
    default: fields.default && readDefault(reader, fields.default, type),
  };
  if (!isStated(fields.value_map)) return backfill;
  const entries = reader.named(fields.value_map, 'stored values and their replacements');
  backfill.valueMap = entries.flatMap(({ key, value }) => {
    const entry = { key, value: asText(value) };
    const to = isStated(entry) ? reader.literal(entry) : reader.expected(entry, 'a new value');
    return to ? { from: { text: key.text, range: reader.range(key) }, to } : [];
  });
  return backfill;
}

function readDerivation(reader: Reader, entry: YamlEntry): Derivation | undefined {
  const fields = reader.fields(entry, DERIVATION);
  const javascript = reader.text(fields.javascript)?.trim();
  return javascript === undefined ? undefined : { from: reader.refs(fields.from), javascript };
}

function readProperty(
  reader: Reader,
  name: YamlScalar,
  range: SourceRange,
  fields: FieldsOf<typeof PROPERTY>,
): Property {
  const before = reader.diagnostics.length;
  const shared = reader.flag(fields.shared) ?? false;
  const type = shared ? undefined : readType(reader, fields.type);
  if (shared && isStated(fields.type)) {
    const message = `A shared property has the type of its \`shared_property\`. Remove \`type\`, or \`shared\`.`;
    reader.error('conflicting-keys', message, reader.entryRange(fields.type));
  } else if (!shared && !type && reader.diagnostics.length === before) {
    const message = `${quote(name.text)} has no type. Give it one, such as \`string\`, or \`shared: true\`.`;
    reader.error('missing-type', message, name);
  }
  const ordered = reader.flag(fields.ordered);
  const definition = readDefinition(reader, name, range, fields);
  const backfill = readBackfill(reader, fields, type);
  // No spreads: most of a large schema's objects are made here.
  return {
    name: definition.name,
    nameRange: definition.nameRange,
    range,
    metadata: definition.metadata,
    renamedFrom: definition.renamedFrom,
    shared,
    type,
    cardinality: readMultiplicity(reader, fields, ordered),
    ordered,
    distinct: reader.flag(fields.distinct),
    unique: reader.flag(fields.unique),
    key: reader.flag(fields.key),
    constraints: readConstraints(reader, fields),
    default: backfill.default,
    valueMap: backfill.valueMap,
    derived: fields.derived && readDerivation(reader, fields.derived),
  };
}

function readListedProperties(reader: Reader, entry: YamlEntry): Property[] {
  const seen = new Set<string>();
  return reader.each(entry, (item) => {
    const fields = reader.fields(item, LISTED_PROPERTY);
    const name = reader.scalar(fields.name, 'a name');
    if (!name) return undefined;
    if (seen.has(name.text)) return reader.duplicate(name, name);
    seen.add(name.text);
    return readProperty(reader, name, reader.range(item.value), fields);
  });
}

/** A map from names to types or to maps, or a list of maps that each have a `name`. */
export function readProperties(reader: Reader, entry: YamlEntry | undefined): Property[] {
  if (entry?.value.kind === 'list') return readListedProperties(reader, entry);
  return reader.named(entry, 'names and types, such as `email: string`').map((property) => {
    const { key, value } = property;
    const fields = value.kind === 'map' ? reader.fieldsOfMap(value, PROPERTY) : { type: property };
    return readProperty(reader, key, reader.entryRange(property), fields);
  });
}

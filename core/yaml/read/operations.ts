import { canonicalValue, SOURCE_FORMATS } from '@/core/model';
import type { ColumnMapping, Consumer, Definition, MigrationStep } from '@/core/model';
import type { PlayerMapping, Ref, Source } from '@/core/model';
import { COLUMN_MAPPING, PLAYER_MAPPING, SOURCE_MODES } from '../keys/operations';
import { STEP_PHASES, STEP_STORES } from '../keys/operations';
import type { CONSUMER, MIGRATION_STEP, SOURCE } from '../keys/operations';
import type { YamlEntry } from '../tree/nodes';
import { roleRef } from './actions';
import { readAnnotations } from './metadata';
import { isStated } from './reader';
import type { FieldsOf, Reader } from './reader';
import { readQueries } from './typeql';

function readColumn(reader: Reader, entry: YamlEntry): ColumnMapping | undefined {
  if (!isStated(entry)) return reader.expected(entry, 'the name of a column');
  const fields =
    entry.value.kind === 'map' ? reader.fields(entry, COLUMN_MAPPING) : { column: entry };
  const column = reader.text(fields.column);
  if (column === undefined) return undefined;
  const property = { name: entry.key.text, range: reader.innerRange(entry.key) };
  return { property, column, separator: reader.text(fields.separator) };
}

function readPlayerMapping(reader: Reader, item: YamlEntry): PlayerMapping | undefined {
  const fields = reader.fields(item, PLAYER_MAPPING);
  const [type, by] = [reader.ref(fields.type), reader.ref(fields.by)];
  const column = reader.text(fields.column);
  if (!type || !by || column === undefined) return undefined;
  const separator = reader.text(fields.separator);
  return { role: roleRef(reader, item.key), type, by, column, separator };
}

function readInterval(reader: Reader, entry: YamlEntry | undefined): string | undefined {
  const text = reader.text(entry);
  if (text === undefined) return undefined;
  const duration = canonicalValue('duration', text.toUpperCase());
  return duration ?? reader.expected(entry!, 'an ISO duration such as `P1D` or `PT6H`');
}

export function readSource(
  reader: Reader,
  fields: FieldsOf<typeof SOURCE>,
  definition: Definition,
): Source | undefined {
  const type = reader.ref(fields.type);
  const body = {
    format: reader.choice(fields.format, SOURCE_FORMATS),
    interval: readInterval(reader, fields.interval),
    mode: reader.choice(fields.mode, SOURCE_MODES) ?? 'upsert',
    options: Object.fromEntries(readAnnotations(reader, fields.options)),
    columns: reader
      .named(fields.columns, 'properties and columns')
      .flatMap((entry) => readColumn(reader, entry) ?? []),
    players: reader
      .named(fields.players, 'roles')
      .flatMap((entry) => reader.each(entry, (item) => readPlayerMapping(reader, item))),
  };
  return type && { kind: 'source', ...definition, type, ...body };
}

function splitUse({ name, range }: Ref): Consumer['uses'][number] {
  const dot = name.indexOf('.');
  if (dot < 0) return { element: { name, range } };
  const at = Math.min(range.start + dot, range.end - 1);
  return {
    element: { name: name.slice(0, dot), range: { ...range, end: at } },
    member: { name: name.slice(dot + 1), range: { ...range, start: at + 1 } },
  };
}

export function readConsumer(
  reader: Reader,
  fields: FieldsOf<typeof CONSUMER>,
  definition: Definition,
): Consumer {
  return {
    kind: 'consumer',
    ...definition,
    owner: reader.text(fields.owner),
    uses: reader.refs(fields.uses).map(splitUse),
    queries: readQueries(reader, fields.queries),
  };
}

export function readMigrationStep(
  reader: Reader,
  fields: FieldsOf<typeof MIGRATION_STEP>,
  definition: Definition,
): MigrationStep {
  const stores = reader.each(fields.stores, (item) => reader.choice(item, STEP_STORES));
  return {
    kind: 'migrationStep',
    ...definition,
    stores: stores.length > 0 ? [...new Set(stores)] : ['falkordb'],
    phase: reader.choice(fields.phase, STEP_PHASES) ?? 'before',
    up: reader.text(fields.up)?.trim() ?? '',
    down: reader.text(fields.down)?.trim() ?? '',
  };
}

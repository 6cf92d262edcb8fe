/** Reads a row's cells as canonical values, and checks all that can be checked without the store. */
import { RE2JS } from 're2js';
import { findableProperties, misreading, readValue } from '@/core/loading';
import type { ColumnRule, LoadOptions, Mapping, PlayerRule } from '@/core/loading';
import type { Model } from '@/core/model';
import { storageFault } from '@/core/targets';
import type { PropertyValue, StoredProperty } from '@/core/targets';
import { listItems } from '../read/json-row';
import { cellText } from '../read/rows';
import type { Cell, Row } from '../read/rows';
import { countFault, valueFault } from './constraints';
import { orRejection, quoted, Rejection } from './rejection';

/** What a row says of the players of one rule: a list of values for each, in the order of `by`. */
export interface WantedPlayers {
  tuples: string[][];
  through: WantedPlayers[];
}

export interface ReadRow {
  values: Map<string, PropertyValue>;
  /** In the order of the mapping's rules. */
  players: WantedPlayers[];
}

type CellReader = (row: Row) => string[];

const NONE: string[] = [];

export function itemsOf(cell: Cell, { separator }: ColumnRule, stored: StoredProperty): string[] {
  const isList = stored.many || stored.base !== 'json';
  if (typeof cell === 'object')
    return isList && cell.items ? cell.items.map(cellText) : [cell.json()];
  const items = stored.many ? listItems(cell)?.map(cellText) : undefined;
  return items ?? (separator ? cell.split(separator).flatMap((item) => item.trim() || []) : [cell]);
}

function cellReader(
  rule: ColumnRule,
  stored: StoredProperty,
  options: LoadOptions,
  faultOf: (value: string) => string | undefined,
): CellReader {
  const { column, replace } = rule;
  const { base } = stored;
  const pattern = replace && RE2JS.compile(replace.pattern);

  function read(item: string): string {
    const replaced = pattern ? pattern.matcher(item).replaceAll(replace.by) : item;
    const text = stored.identifying ? replaced.trim() : replaced;
    const isJsonString =
      base === 'json' && options.format?.startsWith('json') && !/^\s*[[{]/.test(text);
    const value =
      readValue(base, text, options) ?? (isJsonString ? JSON.stringify(text) : undefined);
    const fault = value === undefined ? misreading(base, text, options) : faultOf(value);
    if (fault) throw new Rejection(column, `${quoted(text)} ${fault}.`);
    if (!text.includes('\uFFFD')) return value!;
    throw new Rejection(column, `${quoted(text)} holds bytes that are not ${options.encoding}.`);
  }

  return ({ cells }) => {
    const cell = cells.get(column);
    if (cell === undefined || cell === options.null) return NONE;
    if (typeof cell === 'object' && base === 'string' && !cell.items) {
      throw new Rejection(column, `${column} has parts of its own, and ${stored.name} holds text.`);
    }
    return itemsOf(cell, rule, stored).map(read);
  };
}

function playersReader(
  model: Model,
  rule: PlayerRule,
  options: LoadOptions,
): (row: Row) => WantedPlayers {
  const properties = findableProperties(model, rule.type);
  const readers = rule.by.map((part) => {
    const stored = properties.get(part.property)!;
    // A cell may list several players.
    const listing = { ...stored, many: stored.many || stored.base !== 'json' };
    return cellReader(part, listing, options, (value) =>
      storageFault({ identifying: false }, value),
    );
  });
  const inner = (rule.through ?? []).map((part) =>
    playersReader(model, { ...part, required: true }, options),
  );
  return (row) => {
    const parts = readers.map((read) => read(row));
    const count = Math.max(0, ...parts.map(({ length }) => length));
    const short = parts.findIndex(({ length }) => length < Math.max(count, rule.required ? 1 : 0));
    if (short >= 0) {
      const { column, property } = rule.by[short]!;
      throw new Rejection(column, `The ${property} of the ${rule.role} is missing.`);
    }
    const tuples = Array.from({ length: count }, (_, at) => parts.map((part) => part[at]!));
    return { tuples, through: inner.map((read) => read(row)) };
  };
}

export function rowReader(model: Model, mapping: Mapping): (row: Row) => ReadRow | Rejection {
  const { options } = mapping;
  const properties = findableProperties(model, mapping.type);
  const columns = mapping.columns.map((rule) => {
    const stored = properties.get(rule.property)!;
    const read = cellReader(rule, stored, options, (value) =>
      valueFault(model.schema, stored, value),
    );
    return { rule, stored, read };
  });
  const players = mapping.players.map((rule) => playersReader(model, rule, options));

  function readRow(row: Row): ReadRow {
    if (row.fault) throw new Rejection(row.fault.column, row.fault.cause);
    const values = new Map<string, PropertyValue>();
    for (const { rule, stored, read } of columns) {
      const { name, many, property } = stored;
      const own = read(row);
      if (own.length === 0 && rule.required)
        throw new Rejection(rule.column, `${name} is required.`);
      if (own.length === 0) continue;
      const all = values.has(name) ? [values.get(name)!, own].flat() : own;
      const items = all.length === 1 || property.ordered ? all : [...new Set(all)];
      if (!many && items.length > 1) {
        throw new Rejection(rule.column, countFault(name, items.length, property.cardinality)!);
      }
      values.set(name, many ? items : items[0]!);
    }
    return { values, players: players.map((read) => read(row)) };
  }

  return (row) => orRejection(() => readRow(row));
}

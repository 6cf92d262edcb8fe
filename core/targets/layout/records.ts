import { quoteName } from '../cypher/quote';
import type { CypherParameter } from '../cypher/quote';
import { layoutOfLabels } from './layout';
import type { Entity, Layout, TypeLayout } from './layout';
import { ID_KEY } from './names';
import { decodeValue, encodeValue, propertyOf, selectValue } from './values';
import type { PropertyValue } from './values';

/** An object or a link. Properties are under their model names, in the model's order. */
export interface StoredRecord {
  id: string;
  type: TypeLayout;
  properties: Map<string, PropertyValue>;
}

type Stored = Record<string, unknown>;

/** `:A:B`, to create an instance of exactly this type. To match, its `label` is enough. */
export function labelsClause(type: TypeLayout): string {
  const labels = type.entity === 'node' ? type.labels : [type.label];
  return labels.map((label) => `:${quoteName(label)}`).join('');
}

/**
 * `{key: row.key, …}`, to create an instance from a map of `encodeProperties` that also holds its
 * id. FalkorDB checks required properties as it creates a record, so a later `SET` is too late.
 */
export function propertiesClause(type: TypeLayout, row: string): string {
  const keys = [ID_KEY, ...[...type.properties.values()].map(({ key }) => key)];
  return `{${keys.map((key) => `${quoteName(key)}: ${propertyOf(row, { key })}`).join(', ')}}`;
}

/** A map parameter for `SET n += $map`, in which undefined clears a value. */
export function encodeProperties(
  type: TypeLayout,
  values: Iterable<readonly [name: string, value: PropertyValue | undefined]>,
): Map<string, CypherParameter> {
  const encoded = new Map<string, CypherParameter>();
  for (const [name, value] of values) {
    const property = type.properties.get(name);
    if (!property) throw new Error(`${type.name} stores no property "${name}".`);
    encoded.set(property.key, encodeValue(property, value));
  }
  return encoded;
}

/** An expression for `decodeRecord`, where `variable` is an instance of one of `types`. */
export function selectRecord(variable: string, entity: Entity, types: TypeLayout[]): string {
  const exact = new Map<string, string>();
  for (const property of types.flatMap((type) => [...type.properties.values()])) {
    if (property.base !== 'double') continue;
    const value = propertyOf(variable, property);
    // Another of the types may hold something else under the same key.
    const guarded = property.many ? `([] + ${value})` : value;
    exact.set(exactKey(property), selectValue(property, guarded));
  }
  const doubles = [...exact].map(([key, value]) => `${quoteName(key)}: ${value}`).join(', ');
  const labels = entity === 'node' ? `labels(${variable})` : `[type(${variable})]`;
  return `[${labels}, properties(${variable}), {${doubles}}]`;
}

function exactKey({ key, many }: { key: string; many: boolean }): string {
  return `${many ? 'many' : 'one'} ${key}`;
}

/** Undefined for what is of no type in the layout. Archived values are left out. */
export function decodeRecord(layout: Layout, selected: unknown): StoredRecord | undefined {
  const [labels, stored, exact] = selected as [string[], Stored, Stored];
  const type = layoutOfLabels(layout, labels);
  if (!type) return undefined;
  const properties = new Map<string, PropertyValue>();
  for (const property of type.properties.values()) {
    if (!Object.hasOwn(stored, property.key)) continue;
    const whole = property.base === 'double' ? exact[exactKey(property)] : undefined;
    const value = decodeValue(property, whole ?? stored[property.key]);
    if (value !== undefined) properties.set(property.name, value);
  }
  const id = stored[ID_KEY];
  return { id: typeof id === 'string' ? id : '', type, properties };
}

/** A stored decimal as a double, to sort or add up by. FalkorDB's `toFloat` keeps only 7 digits. */
export function decimalAsDouble(value: string): string {
  const digits = `split(replace(coalesce(${value}, '0'), '-', '') + '.0', '.')`;
  const number = (text: string): string =>
    `reduce(_sum = 0.0, _at IN range(0, size(${text}) - 1) | _sum * 10 + toInteger(substring(${text}, _at, 1)))`;
  const size = `${number(`(${digits}[0] + ${digits}[1])`)} / 10.0 ^ size(${digits}[1])`;
  return `CASE WHEN ${value} IS NULL THEN null WHEN ${value} STARTS WITH '-' THEN -1 * (${size}) ELSE ${size} END`;
}

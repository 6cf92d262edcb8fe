/** Each object type that can have instances has an index. A document's `_id` is its object's id. */
import { canonicalValue, instantOf } from '@/core/model';
import type { BaseType, EffectiveProperty, EffectiveType, Model } from '@/core/model';
import type { PropertyValue } from '../layout/values';

export interface FieldMapping {
  type?: string;
  [setting: string]: unknown;
}

export interface IndexMapping {
  dynamic: 'strict';
  /** `version` is that of the release that built the index. */
  _meta: { space: string; type: string; version?: string };
  properties: Record<string, FieldMapping>;
}

/** Lucene refuses a longer term, and a character takes up to four bytes. */
const LONGEST_KEYWORD = 8191;

const FIELD_MAPPINGS: Record<BaseType, FieldMapping> = {
  string: { type: 'text', fields: { keyword: { type: 'keyword', ignore_above: LONGEST_KEYWORD } } },
  integer: { type: 'long' },
  double: { type: 'double' },
  // Sent as text, so the document keeps every digit though the index rounds.
  decimal: { type: 'double' },
  boolean: { type: 'boolean' },
  date: { type: 'date' },
  datetime: { type: 'date' },
  datetime_tz: { type: 'date' },
  duration: { type: 'keyword' },
  json: { type: 'text' },
  geo_point: { type: 'geo_point' },
};

/** Fields that start so are the studio's own, such as embeddings. They are no drift. */
export const OWN_FIELD_PREFIX = '@';

/** Elasticsearch reserves names such as `_id`, so a leading underscore is doubled. */
export function fieldName(property: string): string {
  return property.startsWith('_') ? `_${property}` : property;
}

export function indexedTypes(model: Model): EffectiveType[] {
  return [...model.objectTypes.values()].filter((type) => !type.abstract);
}

export function indexedProperties(type: EffectiveType): EffectiveProperty[] {
  return [...type.properties.values()].filter(
    ({ domain, abstract, declaration }) => domain.base && !abstract && !declaration.derived,
  );
}

export function mappingOf(space: string, type: EffectiveType): IndexMapping {
  const fields = indexedProperties(type).map(({ name, domain }): [string, FieldMapping] => [
    fieldName(name),
    FIELD_MAPPINGS[domain.base!],
  ]);
  const properties = Object.fromEntries(fields);
  return { dynamic: 'strict', _meta: { space, type: type.name }, properties };
}

function fieldItem(base: BaseType, text: string): string | number | bigint | boolean {
  switch (base) {
    case 'integer':
      return Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text);
    case 'double':
      return Number(text);
    case 'boolean':
      return text === 'true';
    case 'datetime_tz':
      // No date format of Elasticsearch reads a named zone after a space.
      return text.includes(' ') ? new Date(instantOf(text)).toISOString() : text;
    default:
      return text;
  }
}

/** A property's value as a document holds it. */
export function fieldValue(base: BaseType, value: PropertyValue): unknown {
  return typeof value === 'string'
    ? fieldItem(base, value)
    : value.map((text) => fieldItem(base, text));
}

/** The canonical values in a document's field. */
export function fieldItems(base: BaseType, field: unknown): string[] {
  return [field ?? []].flat().map((item) => {
    const text = typeof item === 'object' ? JSON.stringify(item) : String(item as string);
    return canonicalValue(base, text) ?? text;
  });
}

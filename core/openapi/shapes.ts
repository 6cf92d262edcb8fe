/** JSON Schemas, as OpenAPI 3.1 takes them. */
import { valueToJson } from '@/core/objects';
import type { FieldSummary } from '@/core/actions';
import type { BaseType } from '@/core/model';

export type Shape = Record<string, unknown>;

export const TEXT: Shape = { type: 'string' };
const TEXT_OR_NULL: Shape = { type: ['string', 'null'] };
const ANY_OBJECT: Shape = { type: 'object' };

export function ref(name: string): Shape {
  return { $ref: `#/components/schemas/${name}` };
}

export function listOf(items: Shape): Shape {
  return { type: 'array', items };
}

export function objectOf(
  properties: Record<string, Shape>,
  required = Object.keys(properties),
): Shape {
  return { type: 'object', properties, required };
}

export function pageOf(item: Shape): Shape {
  return objectOf({ items: listOf(item), total: { type: 'integer' }, next: TEXT_OR_NULL });
}

const BASE_SHAPES: Record<BaseType, Shape> = {
  string: TEXT,
  integer: { type: ['integer', 'string'], pattern: '^-?[0-9]+$' },
  double: { type: 'number' },
  decimal: { type: 'string', format: 'decimal' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date' },
  datetime: { type: 'string', format: 'date-time-local' },
  // Not `date-time`, which has no room for the name of a zone.
  datetime_tz: { type: 'string', examples: ['2026-03-01T09:30:00Z'] },
  duration: { type: 'string', examples: ['P3DT2H'] },
  json: {},
  geo_point: objectOf({ latitude: { type: 'number' }, longitude: { type: 'number' } }),
};

export function fieldShape(field: FieldSummary): Shape {
  const { base, values, min, max, patterns, objectType, description, deprecated } = field;
  const isNumber = base === 'integer' || base === 'double';
  const item = {
    ...BASE_SHAPES[base],
    enum: values?.map((value) => valueToJson(base, value)),
    ...(base === 'string' && { pattern: patterns[0] }),
    ...(isNumber && { minimum: min && Number(min), maximum: max && Number(max) }),
  };
  return {
    ...(field.many ? listOf(item) : item),
    description: description ?? (objectType && `The id of a \`${objectType}\`.`),
    deprecated,
  };
}

const CHANGE = objectOf({
  operation: { enum: ['create', 'update', 'delete'] },
  kind: { enum: ['object', 'link'] },
  type: TEXT,
  id: TEXT,
  before: ANY_OBJECT,
  after: ANY_OBJECT,
  masked: listOf(TEXT),
  players: listOf(objectOf({ role: TEXT, type: TEXT, id: TEXT })),
});

const CONDITIONS = {
  type: 'object',
  properties: {
    ...Object.fromEntries(['eq', 'ne', 'lt', 'lte', 'gt', 'gte'].map((name) => [name, {}])),
    in: listOf({}),
    contains: TEXT,
    startsWith: TEXT,
    present: { type: 'boolean' },
  },
  additionalProperties: false,
};

/** Those that every Space has. The names of a Space's own start with `object.` or `link.`. */
export const COMMON_SHAPES: Record<string, Shape> = {
  Object: objectOf({ id: TEXT, type: TEXT, properties: ANY_OBJECT, masked: listOf(TEXT) }),
  Where: { type: 'object', additionalProperties: CONDITIONS },
  Invocation: objectOf({
    id: TEXT,
    action: TEXT,
    target: objectOf({ type: TEXT, id: TEXT }),
    actor: TEXT,
    at: { type: 'string', format: 'date-time' },
    version: TEXT,
    parameters: ANY_OBJECT,
    masked: listOf(TEXT),
    changes: listOf(CHANGE),
    reverts: TEXT_OR_NULL,
    revertedBy: TEXT_OR_NULL,
    replayed: { type: 'boolean' },
  }),
  Error: objectOf({
    error: objectOf({ code: TEXT, message: TEXT, details: ANY_OBJECT }, ['code', 'message']),
  }),
};

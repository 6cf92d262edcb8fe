/** One JSON Schema (2020-12) of the values that the REST API gives and takes. */
import type { BaseType } from '@/core/model';
import { slugOf } from './languages';
import { mustBeGiven } from './outline';
import type { Described, Field, Generator, Outline, Pin } from './outline';
import { jsonFile, summaryOf } from './text';

type Schema = Record<string, unknown>;

const DATETIME = String.raw`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?`;
const degrees = (limit: number): Schema => ({ type: 'number', minimum: -limit, maximum: limit });

const BASES: Record<Exclude<BaseType, 'integer' | 'double'>, Schema> = {
  string: { type: 'string' },
  decimal: { type: 'string', pattern: String.raw`^-?\d+(\.\d+)?$` },
  boolean: { type: 'boolean' },
  date: { type: 'string', pattern: String.raw`^\d{4}-\d\d-\d\d$` },
  datetime: { type: 'string', pattern: `${DATETIME}$` },
  datetime_tz: { type: 'string', pattern: String.raw`${DATETIME}(Z|[+-]\d\d:\d\d| \S+)$` },
  duration: { type: 'string', pattern: '^P.' },
  json: {},
  geo_point: {
    type: 'object',
    properties: { latitude: degrees(90), longitude: degrees(180) },
    required: ['latitude', 'longitude'],
  },
};

function jsonValue(base: BaseType, text: string): unknown {
  if (base === 'geo_point') {
    const [latitude, longitude] = text.split(',').map(Number);
    return { latitude, longitude };
  }
  if (base === 'integer') return Number.isSafeInteger(Number(text)) ? Number(text) : text;
  return base === 'double' || base === 'boolean' || base === 'json' ? JSON.parse(text) : text;
}

/** JSON Schema has ECMAScript's patterns. One that only RE2 can read is left to the server. */
function isPortable(pattern: string): boolean {
  try {
    new RegExp(pattern, 'u');
    return !pattern.includes('[:');
  } catch {
    return false;
  }
}

function numberSchema({ base, domain: { min, max } }: Field): Schema {
  const bounds = { minimum: min && Number(min), maximum: max && Number(max) };
  if (base === 'double') return { type: 'number', ...bounds };
  const integer = { type: 'integer', ...bounds };
  const [low, high] = [Number(min ?? -Infinity), Number(max ?? Infinity)];
  const signs = [low < Number.MIN_SAFE_INTEGER && '-', high > Number.MAX_SAFE_INTEGER && ''];
  const beyond = signs.filter((sign) => sign !== false);
  if (beyond.length === 0) return integer;
  const sign = beyond.length === 2 ? '-?' : beyond[0];
  return { anyOf: [integer, { type: 'string', pattern: String.raw`^${sign}\d{16,19}$` }] };
}

function itemSchema(field: Field): Schema {
  const { base, domain, struct } = field;
  if (struct) return { $ref: `#/$defs/struct.${encodeURIComponent(struct)}` };
  const values = domain.values?.map((text) => jsonValue(base, text));
  const patterns = domain.patterns.filter(isPortable).map((pattern) => ({ pattern }));
  return {
    ...(base === 'integer' || base === 'double' ? numberSchema(field) : BASES[base]),
    ...(values && (values.length > 0 ? { enum: values } : { not: {} })),
    ...(base === 'string' && (patterns.length > 1 ? { allOf: patterns } : patterns[0])),
  };
}

function notes({ description, deprecation }: Described): Schema {
  return { description, deprecated: deprecation ? true : undefined };
}

function fieldSchema(field: Field): Schema {
  const { min, max } = field.cardinality;
  const item = itemSchema(field);
  const list = {
    type: 'array',
    items: item,
    minItems: min || undefined,
    maxItems: max ?? undefined,
  };
  const fallback = field.default === undefined ? undefined : jsonValue(field.base, field.default);
  return {
    ...notes(field),
    ...(field.many ? list : item),
    default: field.many && fallback !== undefined ? [fallback] : fallback,
    readOnly: field.derived || undefined,
  };
}

function recordSchema(
  owner: Described,
  fields: Field[],
  isNeeded: (field: Field) => boolean,
): Schema {
  return {
    title: owner.name,
    ...notes(owner),
    type: 'object',
    properties: Object.fromEntries(fields.map((field) => [field.name, fieldSchema(field)])),
    required: fields.filter(isNeeded).map(({ name }) => name),
    additionalProperties: false,
  };
}

/** A type is defined under its own name. No name has a dot, so the other kinds cannot clash. */
function documentOf({ types, structs, actions }: Outline, pin: Pin): Schema {
  const isRequired = ({ required, derived }: Field): boolean => required && !derived;
  return {
    $schema: 'https://json-schema.org/draft/2020-12/schema',
    $id: `urn:eom:${slugOf(pin.space)}:${pin.version}`,
    $comment: `Schema hash ${pin.hash}`,
    title: pin.space,
    description: summaryOf(pin),
    $defs: Object.fromEntries([
      ...types.map((type) => [type.name, recordSchema(type, type.fields, isRequired)]),
      ...structs.map((one) => [`struct.${one.name}`, recordSchema(one, one.fields, isRequired)]),
      ...actions.map((one) => [
        `action.${one.name}`,
        recordSchema(one, one.parameters, mustBeGiven),
      ]),
    ]),
  };
}

export const jsonSchema: Generator = {
  label: 'JSON Schema',
  defaultName: slugOf,
  namePattern: /^\w[\w.-]*$/,
  fileName: (name, version) => `${name}-${version}.schema.json`,
  generate: (outline, pin) => [
    { path: `${pin.packageName}.schema.json`, text: jsonFile(documentOf(outline, pin)) },
  ],
};

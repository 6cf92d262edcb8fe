import { compareValues, domainOfType, formatCardinality } from '@/core/model';
import type { Cardinality, Domain, Schema } from '@/core/model';
import { admits } from '@/core/plan';
import { storageFault } from '@/core/targets';
import type { StoredProperty } from '@/core/targets';

function domainFault(
  { base = 'string', values, min, max, patterns }: Domain,
  value: string,
): string {
  if (values && !values.includes(value)) return `is not one of ${values.slice(0, 20).join(', ')}`;
  if (min !== undefined && compareValues(base, value, min) < 0)
    return `is below the minimum, ${min}`;
  if (max !== undefined && compareValues(base, value, max) > 0)
    return `is above the maximum, ${max}`;
  return `does not match the pattern ${patterns.join(' and ')}`;
}

function structFault(schema: Schema, name: string | undefined, value: unknown): string | undefined {
  const struct = name && schema.elements.struct.get(name);
  if (!struct) return undefined;
  if (typeof value !== 'object' || !value || Array.isArray(value))
    return `is not an object, as a ${name} is`;
  const given = new Map(Object.entries(value));
  for (const field of struct.fields) {
    const inner = given.get(field.name) ?? undefined;
    given.delete(field.name);
    if (inner === undefined && field.optional) continue;
    if (inner === undefined) return `lacks the field ${field.name}`;
    const fault = structFault(schema, domainOfType(schema, field.type).typeName, inner);
    if (fault) return fault;
  }
  return given.size > 0
    ? `has a field ${[...given.keys()][0]}, which a ${name} has not`
    : undefined;
}

/** Why a property cannot hold a canonical value, as the end of a sentence about it. */
export function valueFault(
  schema: Schema,
  stored: StoredProperty,
  value: string,
): string | undefined {
  const { domain } = stored.property;
  if (!admits(domain, value)) return domainFault(domain, value);
  const isStruct = stored.base === 'json' && domain.typeName !== undefined;
  return (
    (isStruct && structFault(schema, domain.typeName, JSON.parse(value))) ||
    storageFault(stored, value)
  );
}

/** Why a property or role cannot have that many values or players, as a sentence. */
export function countFault(name: string, count: number, bounds: Cardinality): string | undefined {
  if (count >= bounds.min && count <= (bounds.max ?? Infinity)) return undefined;
  if (count === 0) return `${name} is required.`;
  return `${name} would have ${count} ${count === 1 ? 'value' : 'values'}, and takes ${formatCardinality(bounds)}.`;
}

import { canonicalValue, domainOfType } from '@/core/model';
import type { Cardinality, Domain, EffectiveProperty, Schema } from '@/core/model';
import { storageFault } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import { refusalOf } from '@/core/validate';
import { changedProperties, itemsOf } from './changes';
import type { Change, Instance, Problem } from './changes';
import { describeBase, itemFromJson } from './json';

function countFault({ min, max }: Cardinality, count: number, noun: string): string | undefined {
  if (count < min) return min === 1 ? 'is required' : `needs at least ${min} ${noun}s`;
  if (max === null || count <= max) return undefined;
  return max === 1 ? `takes only one ${noun}` : `takes at most ${max} ${noun}s`;
}

/** Why a property refuses these values, as the end of a sentence that does not repeat them. */
export function valuesFault(property: EffectiveProperty, items: string[]): string | undefined {
  const { domain, cardinality, distinct } = property;
  const { base = 'string' } = domain;
  if (distinct && new Set(items).size < items.length) return 'cannot hold a value twice';
  for (const item of items) {
    if (canonicalValue(base, item) !== item) return `must be ${describeBase(base)}`;
    const refusal = refusalOf(domain, item);
    if (refusal) return refusal;
  }
  return countFault(cardinality, items.length, 'value');
}

function structFault(
  schema: Schema,
  { typeName = '' }: Domain,
  value: unknown,
): string | undefined {
  const fields = schema.elements.struct.get(typeName)?.fields;
  if (!fields) return undefined;
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    return `must be a JSON object, as \`${typeName}\` is a struct`;
  }
  const given = new Map<string, unknown>(Object.entries(value));
  for (const { name, type, optional } of fields) {
    const item = given.get(name) ?? undefined;
    given.delete(name);
    if (item === undefined && optional) continue;
    if (item === undefined) return `lacks the field \`${name}\``;
    const domain = domainOfType(schema, type);
    const { base = 'json' } = domain;
    const text = itemFromJson(base, item);
    const fault =
      text === undefined
        ? `must be ${describeBase(base)}`
        : (refusalOf(domain, text) ?? structFault(schema, domain, item));
    if (fault) return `has a field \`${name}\` that ${fault}`;
  }
  return given.size > 0 ? `has a field that \`${typeName}\` does not define` : undefined;
}

function propertyFault(
  schema: Schema,
  type: TypeLayout,
  name: string,
  { properties }: Instance,
): string | undefined {
  const stored = type.properties.get(name);
  if (!stored) return 'is not a stored property';
  const items = itemsOf(properties.get(name));
  const unstorable = items.map((item) => storageFault(stored, item)).find(Boolean);
  const fault = unstorable ?? valuesFault(stored.property, items);
  if (fault || stored.base !== 'json') return fault;
  return items
    .map((item) => structFault(schema, stored.property.domain, JSON.parse(item)))
    .find(Boolean);
}

function roleFaults({ type }: TypeLayout, { players }: Instance): [string, string | undefined][] {
  if (type.kind !== 'linkType') return [];
  return [...type.roles.values()].map(({ name, cardinality, distinct }) => {
    const ids = players.filter(({ role }) => role === name).map(({ id }) => id);
    const isRepeated = distinct && new Set(ids).size < ids.length;
    return [
      name,
      isRepeated ? 'cannot hold a player twice' : countFault(cardinality, ids.length, 'player'),
    ];
  });
}

/** What an instance would break by itself. A fault that a stored one already has is let be. */
export function valueProblems(layout: Layout, change: Change): Problem[] {
  const { before, after } = change;
  if (!after) return [];
  const type = layout.types.get(after.type)!;
  const names = new Set([...changedProperties(change), ...(before ? [] : type.properties.keys())]);
  const faults = [
    ...[...names].map((name) => [name, propertyFault(layout.model.schema, type, name, after)]),
    ...(before ? [] : roleFaults(type, after)),
  ];
  return faults.flatMap(([name, fault]) => {
    const path = `${after.type}.${name}`;
    return fault ? { path, message: `\`${path}\` ${fault}.` } : [];
  });
}

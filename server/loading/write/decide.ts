/** Decides what one draft does to the records, by the rules that need the store's content. */
import type { Mapping } from '@/core/loading';
import { isA } from '@/core/model';
import type { Schema } from '@/core/model';
import { identifiersOf, newRecordId } from '@/core/targets';
import type { PropertyValue, TypeLayout } from '@/core/targets';
import { countFault, valueFault } from './constraints';
import { columnOf, itemsOfValue, sameValue } from './identity';
import type { Draft, KnownRecord, KnownRecords } from './known-records';
import { countKey } from './limits';
import type { Limits } from './limits';
import { castKey, checkCast } from './players';
import { quoted, Rejection } from './rejection';

export type Change = 'created' | 'updated' | 'unchanged';

export interface Situation {
  schema: Schema;
  type: TypeLayout;
  mapping: Mapping;
  known: KnownRecords;
  limits: Limits;
}

function describe(names: string[], values: Draft['values']): string {
  return names
    .map((name) => `${name} ${quoted(itemsOfValue(values.get(name)).join(', '))}`)
    .join(' and ');
}

export function decider({
  schema,
  type,
  mapping,
  known,
  limits,
}: Situation): (draft: Draft) => Change {
  const identifiers = identifiersOf(type);
  const defaults = [...type.properties.values()].filter(
    ({ property }) => property.default !== undefined,
  );
  const reject = (name: string | undefined, cause: string): Rejection =>
    new Rejection(columnOf(mapping, name), cause);

  function checkRecord({ id, type: own, properties }: KnownRecord, given: Draft['values']): void {
    for (const stored of own.properties.values()) {
      const { name, property } = stored;
      const value = properties.get(name);
      if (own === type && typeof value === 'string' && property.cardinality.max === 1) continue;
      const items = itemsOfValue(value);
      const isRepeated = property.distinct && new Set(items).size < items.length;
      const fault = isRepeated
        ? `${name} has a value twice.`
        : countFault(name, items.length, property.cardinality);
      if (fault) throw reject(name, fault);
      // A subtype may admit less than the type that is loaded.
      for (const item of own === type || !given.has(name) ? [] : items) {
        const narrower = valueFault(schema, stored, item);
        if (narrower) throw reject(name, `${quoted(item)} ${narrower}.`);
      }
    }
    for (const names of identifiers) {
      const other = known.holders(names, properties).find((holder) => holder.id !== id);
      if (!other) continue;
      throw reject(
        names[0],
        `Another ${other.type.name} has ${describe(names, given)}, which must be unique.`,
      );
    }
  }

  function create({ values, players, identity }: Draft): Change {
    if (type.type.kind === 'linkType') checkCast(type, mapping, players);
    const properties = defaults.length > 0 ? new Map(values) : values;
    for (const { name, many, property } of defaults) {
      if (!values.has(name)) properties.set(name, many ? [property.default!] : property.default!);
    }
    const id = identity.contentId ?? newRecordId();
    const record: KnownRecord = { id, type, properties, players, change: 'created' };
    checkRecord(record, properties);
    for (const player of players) {
      for (const limit of limits.of(player)) {
        const key = countKey(limit, player.id);
        const count = limits.counts.get(key)! + 1;
        known.set(limits.counts, key, count);
        if (count <= limit.max) continue;
        const links = limit.max === 1 ? `a ${limit.link} link` : `${limit.max} ${limit.link} links`;
        throw reject(
          player.role,
          `This ${player.type} is the ${limit.role} of ${links} already, and may have no more.`,
        );
      }
    }
    known.put(record, identity);
    return 'created';
  }

  function update(record: KnownRecord, { values, players, identity }: Draft): Change {
    if (!isA(record.type.type, type.name)) {
      const cause = `A ${record.type.name} has ${describe(identity.names, values)}, which must be unique.`;
      throw reject(identity.names[0], cause);
    }
    const named = record.players.filter(({ role }) =>
      players.some((player) => player.role === role),
    );
    if (castKey(named) !== castKey(players)) {
      throw reject(
        players[0]?.role,
        `This ${type.name} is stored with other players, which a load does not change.`,
      );
    }
    const changes = new Map<string, PropertyValue>();
    for (const [name, given] of values) {
      const stored = record.properties.get(name);
      const adds = mapping.mode === 'append' || identity.names.includes(name);
      const items = itemsOfValue(stored);
      const value =
        adds && Array.isArray(given)
          ? [...items, ...given.filter((item) => !items.includes(item))]
          : given;
      const fitted =
        record.type.properties.get(name)?.many || itemsOfValue(value).length > 1
          ? value
          : itemsOfValue(value)[0]!;
      if (!sameValue(record.type, name, fitted, stored)) changes.set(name, fitted);
    }
    if (changes.size === 0) return 'unchanged';
    const properties = new Map([...record.properties, ...changes]);
    const updated: KnownRecord = { ...record, properties, change: record.change ?? 'updated' };
    checkRecord(updated, values);
    known.put(updated, identity);
    return 'updated';
  }

  return (draft) => {
    const matches = known.matches(draft);
    const { names, players } = draft.identity;
    if (matches.length === 0 && mapping.mode !== 'append') return create(draft);
    if (matches.length === 0 || (matches.length > 1 && !mapping.everyMatch)) {
      const how = [describe(names, draft.values), players.length > 0 && 'these players'].filter(
        Boolean,
      );
      const subject = matches.length === 0 ? 'No' : 'More than one';
      throw reject(
        names[0] ?? players[0]?.role,
        `${subject} ${type.name} has ${how.join(' and ')}.`,
      );
    }
    return matches.map((record) => update(record, draft)).includes('updated')
      ? 'updated'
      : 'unchanged';
  };
}

/** Metadata, properties and roles under their YAML keys. */
import { EXACTLY_ONE, formatCardinality, sameCardinality } from '@/core/model';
import type { Backfill, Cardinality, Constraints, Definition, Literal } from '@/core/model';
import type { Metadata, Player, Property, Ref, Role, StructField } from '@/core/model';
import { Bare, named, shortened, unlessEmpty } from './layout';
import type { Keyed, Value } from './layout';

const NUMBER_OR_DATE = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|\d{4}-\d\d-\d\d)$/;

export function literalOf({ text, type }: Literal): Value {
  return type !== 'string' && NUMBER_OR_DATE.test(text) ? new Bare(text) : text;
}

export function namesOf(refs: readonly Ref[]): string[] {
  return refs.map((ref) => ref.name);
}

export function oneOrList(items: Value[]): Value {
  return items.length === 1 ? items[0]! : items;
}

export function metadataKeys(metadata: Metadata): Keyed {
  const { skos = {}, sunset, annotations = {} } = metadata;
  return {
    display_name: metadata.displayName,
    description: metadata.description,
    steward: metadata.steward,
    sensitivity: metadata.sensitivity,
    status: metadata.deprecated ? 'deprecated' : undefined,
    sunset: sunset && NUMBER_OR_DATE.test(sunset) ? new Bare(sunset) : sunset,
    skos: unlessEmpty({
      concept: skos.concept,
      scheme: skos.scheme,
      exact_match: skos.exactMatch,
      close_match: skos.closeMatch,
    }),
    annotations: named(Object.entries(annotations)),
  };
}

export function definitionKeys({ metadata, renamedFrom }: Definition): Keyed {
  return { ...metadataKeys(metadata), renamed_from: renamedFrom?.name };
}

export function constraintKeys({ pattern, values, min, max }: Constraints): Keyed {
  return {
    pattern: pattern?.text,
    values: values?.length === 0 ? new Bare('[]') : values?.map(literalOf),
    min: min && literalOf(min),
    max: max && literalOf(max),
  };
}

export function backfillKeys({ default: value, valueMap = [] }: Backfill): Keyed {
  return {
    default: value && literalOf(value),
    value_map: named(valueMap.map(({ from, to }) => [from.text, literalOf(to)])),
  };
}

function cardinalityOf(cardinality: Cardinality | undefined): Value | undefined {
  return cardinality && new Bare(formatCardinality(cardinality));
}

function multiplicityKeys({ cardinality, ordered, distinct }: Property | Role): Keyed {
  const list = { ordered, distinct };
  if (!cardinality) return list;
  if (!ordered && sameCardinality(cardinality, EXACTLY_ONE)) return { required: true, ...list };
  if (cardinality.max === null && cardinality.min <= 1) {
    return { required: cardinality.min === 1, many: true, ...list };
  }
  return { cardinality: cardinalityOf(cardinality), ...list };
}

function propertyValue(property: Property): Value {
  const { derived } = property;
  const keys = {
    type: property.type?.name,
    shared: property.shared,
    key: property.key,
    ...multiplicityKeys(property),
    unique: property.unique,
    ...constraintKeys(property.constraints),
    ...backfillKeys(property),
    derived: derived && {
      from: derived.from.length > 0 ? namesOf(derived.from) : new Bare('[]'),
      javascript: derived.javascript,
    },
    ...definitionKeys(property),
  };
  return shortened(keys, 'type');
}

export function propertiesValue(properties: Property[]): Value | undefined {
  return named(properties.map((property) => [property.name, propertyValue(property)]));
}

export function fieldValue(field: StructField): Value {
  const keys = { type: field.type.name, required: !field.optional, ...definitionKeys(field) };
  return shortened(keys, 'type');
}

function playerKeys({ cardinality, metadata = {} }: Player): Keyed {
  return { cardinality: cardinalityOf(cardinality), ...metadataKeys(metadata) };
}

function playersValue(players: Player[]): Value | undefined {
  if (!players.some((player) => unlessEmpty(playerKeys(player))))
    return oneOrList(namesOf(players));
  return named(players.map((player) => [player.name, playerKeys(player)]));
}

export function roleValue(role: Role): Value {
  const keys = {
    players: playersValue(role.players),
    specialises: role.specialises?.name,
    abstract: role.abstract,
    ...multiplicityKeys(role),
    ...definitionKeys(role),
  };
  return shortened(keys, 'players');
}

import type { EffectiveType, Model } from '@/core/model';
import {
  indexAlias,
  indexedTypes,
  mappingOf,
  OWN_FIELD_PREFIX,
} from '@/core/targets/elasticsearch';
import { planCopy } from '@/core/targets/elasticsearch';
import type { SearchPlan } from '@/core/targets/elasticsearch';
import type { Drift } from '../store';
import type { Catalogue } from './catalogue';

function typeDrift(catalogue: Catalogue, type: EffectiveType): Drift[] {
  const alias = indexAlias(catalogue.space, type.name);
  const drift = (kind: Drift['kind'], field: string | undefined, message: string): Drift => {
    const path = field === undefined ? type.name : `${type.name}.${field}`;
    return { id: `${kind} ${path}`, kind, path, message };
  };
  const index = catalogue.live(type.name);
  const squatter = catalogue.squatter(type.name);
  if (squatter) {
    const message = `${alias} leads to ${squatter.name}, which is not this Space's index.`;
    return [drift('changed', undefined, message)];
  }
  if (!index) return [drift('missing', undefined, `No index has the alias ${alias}.`)];

  const wanted = new Map(Object.entries(mappingOf(catalogue.space, type).properties));
  const found = new Map(Object.entries(index.mapping.properties ?? {}));
  return [...new Set([...wanted.keys(), ...found.keys()])].flatMap((field) => {
    const [expected, actual] = [wanted.get(field), found.get(field)];
    if (field.startsWith(OWN_FIELD_PREFIX)) return [];
    if (!actual) return drift('missing', field, `${index.name} lacks the field ${field}.`);
    if (!expected) return drift('unexpected', field, `${index.name} has an extra field ${field}.`);
    if (actual.type === expected.type) return [];
    const types = `${actual.type ?? 'object'}, not ${expected.type}`;
    return drift('changed', field, `The field ${field} of ${index.name} is ${types}.`);
  });
}

function strayTypes(catalogue: Catalogue, model: Model): string[] {
  const known = new Set(indexedTypes(model).map(({ name }) => name));
  return catalogue.liveTypes().filter((type) => !known.has(type));
}

export function searchDrift(catalogue: Catalogue, model: Model): Drift[] {
  const strays = strayTypes(catalogue, model).map((path): Drift => {
    const message = `${indexAlias(catalogue.space, path)} is the alias of no type in the schema.`;
    return { id: `unexpected ${path}`, kind: 'unexpected', path, message };
  });
  return [...indexedTypes(model).flatMap((type) => typeDrift(catalogue, type)), ...strays];
}

/** Copies each index that has drifted to one with the right mapping. */
export function repairPlan(catalogue: Catalogue, model: Model): SearchPlan {
  const drifted = indexedTypes(model).filter((type) => typeDrift(catalogue, type).length > 0);
  const indices = drifted.map((type) => planCopy(catalogue.space, type));
  return { indices, retired: strayTypes(catalogue, model) };
}

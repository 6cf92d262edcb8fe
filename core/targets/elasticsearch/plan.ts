import { isMany } from '@/core/model';
import type { BaseType, EffectiveProperty, EffectiveType } from '@/core/model';
import type { Release } from '@/core/plan';
import { changesValues, successions } from '../carry';
import type { Succession, ValueChange } from '../carry';
import { fieldName, indexedProperties, indexedTypes, mappingOf } from './mapping';
import type { IndexMapping } from './mapping';

/** How a field of the new index gets its value. */
export interface FieldPlan {
  name: string;
  base: BaseType;
  many: boolean;
  source?: { name: string; base: BaseType; reverse: ValueChange };
  change: ValueChange;
}

export interface IndexPlan {
  /** A mapping can only grow, so any other change copies the documents to a new index. */
  action: 'create' | 'keep' | 'extend' | 'rebuild';
  type: string;
  /** The type's old name. */
  source?: string;
  mapping: IndexMapping;
  fields: FieldPlan[];
}

export interface SearchPlan {
  indices: IndexPlan[];
  /** The old types whose index has no heir. */
  retired: string[];
}

function planField(property: EffectiveProperty, past: Succession | undefined): FieldPlan {
  const { source, change = {}, reverse = {} } = past?.inheritances.get(property.name) ?? {};
  return {
    name: fieldName(property.name),
    base: property.domain.base!,
    many: isMany(property),
    source: source && { name: fieldName(source.name), base: source.domain.base!, reverse },
    change,
  };
}

function planIndex(space: string, type: EffectiveType, past?: Succession): IndexPlan {
  const old = past ? indexedProperties(past.before) : [];
  const fields = indexedProperties(type).map((property) => planField(property, past));
  const plan = { type: type.name, mapping: mappingOf(space, type), fields };
  if (!past) return { ...plan, action: 'create' };

  const inPlace = fields.filter(({ name, source }) => source?.name === name);
  const needsCopy =
    past.before.name !== type.name ||
    inPlace.length < old.length ||
    fields.some(({ change }) => changesValues(change));
  const action = needsCopy ? 'rebuild' : fields.length > old.length ? 'extend' : 'keep';
  return { ...plan, action, source: past.before.name };
}

/** Copies a type's documents, as they are, to an index with the right mapping. */
export function planCopy(space: string, type: EffectiveType): IndexPlan {
  const plan = planIndex(space, type);
  const fields = plan.fields.map((field) => {
    return { ...field, source: { name: field.name, base: field.base, reverse: {} } };
  });
  return { ...plan, action: 'rebuild', source: type.name, fields };
}

export function planSearch(space: string, release: Release): SearchPlan {
  const { before, after } = release;
  const pasts = [...successions(release).values()];
  const byHeir = new Map(pasts.filter((past) => !past.before.abstract).map((p) => [p.after, p]));
  const indices = indexedTypes(after).map((type) => planIndex(space, type, byHeir.get(type)));
  const sources = new Set(indices.map(({ source }) => source));
  const old = indexedTypes(before).map(({ name }) => name);
  return { indices, retired: old.filter((name) => !sources.has(name)) };
}

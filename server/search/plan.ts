import { concreteLayouts, layoutOf } from '@/core/targets';
import type { StoredProperty, TypeLayout } from '@/core/targets';
import { sha256 } from '@/core/text';
import type { Model } from '@/core/model';
import type { Studio } from '@/server/platform';
import { maskAt } from '@/server/policy';
import { embeddingModel } from './embedding/embed';

/** Raise it when documents are made differently, and every index is brought up to that. */
const FORMAT = 1;

export interface SearchedType {
  layout: TypeLayout;
  /** What anyone who reads the Space may see. Only this is embedded. */
  open: StoredProperty[];
  secret: StoredProperty[];
}

/** What is indexed of a Space's objects. An index made by another plan is not asked. */
export interface IndexPlan {
  id: string;
  types: Map<string, SearchedType>;
  embeddingModel: string | undefined;
}

function isSearched({ base, identifying }: StoredProperty): boolean {
  return base === 'string' || base === 'json' || identifying;
}

export function planOf(studio: Studio, model: Model): IndexPlan {
  const isMasked = maskAt(studio, false, [model]);
  const types = [...layoutOf(model).types.values()]
    .filter(({ type }) => type.kind === 'objectType' && !type.abstract)
    .map((layout): SearchedType => {
      const searched = [...layout.properties.values()].filter(isSearched);
      const secret = searched.filter(({ name }) => isMasked(layout.name, name));
      return { layout, open: searched.filter((property) => !secret.includes(property)), secret };
    });
  const embeddedBy = embeddingModel(studio)?.id;
  const store = studio.config.EOM_ELASTICSEARCH_URL;
  const openNames = types.map(({ layout, open }) => [layout.name, open.map(({ name }) => name)]);
  return {
    id: sha256(JSON.stringify([FORMAT, store && new URL(store).host, embeddedBy, openNames])),
    types: new Map(types.map((type) => [type.layout.name, type])),
    embeddingModel: embeddedBy,
  };
}

/** The searched types whose objects count as the named type or interface. */
export function typesUnder(plan: IndexPlan, model: Model, name: string): SearchedType[] {
  return concreteLayouts(layoutOf(model), name).flatMap((own) => plan.types.get(own.name) ?? []);
}

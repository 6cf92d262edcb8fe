import { schemaGraph } from '@/core/graph';
import type { Graph } from '@/core/graph';
import { allElements, ontologyOf } from '@/core/model';
import type { ElementKind } from '@/core/model';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { stewardInForce } from './steward';

export interface CatalogueEntry {
  kind: ElementKind;
  name: string;
  description?: string;
  steward?: string;
  deprecated?: boolean;
  ontology?: string;
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** Everything on main, by kind and then by name. */
export async function listElements(context: SpaceContext): Promise<CatalogueEntry[]> {
  const { schema, model } = await snapshotOf(context);
  const kinds = Object.keys(schema.elements);
  return allElements(schema)
    .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || compare(a.name, b.name))
    .map((element) => ({
      kind: element.kind,
      name: element.name,
      description: element.metadata.description,
      steward: stewardInForce(model, element),
      deprecated: element.metadata.deprecated,
      ontology: ontologyOf(schema, element.range.file)?.name,
    }));
}

export async function publishedGraph(context: SpaceContext): Promise<Graph> {
  return schemaGraph((await snapshotOf(context)).model);
}

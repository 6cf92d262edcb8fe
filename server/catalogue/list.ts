import { schemaGraph } from '@/core/graph';
import type { Graph } from '@/core/graph';
import { allElements, ontologyOf } from '@/core/model';
import type { ElementKind } from '@/core/model';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';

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
  const { schema } = await snapshotOf(context);
  const kinds = Object.keys(schema.elements);
  return allElements(schema)
    .sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || compare(a.name, b.name))
    .map(({ kind, name, range, metadata: { description, steward, deprecated } }) => ({
      kind,
      name,
      description,
      steward,
      deprecated,
      ontology: ontologyOf(schema, range.file)?.name,
    }));
}

export async function publishedGraph(context: SpaceContext): Promise<Graph> {
  return schemaGraph((await snapshotOf(context)).model);
}

import { requireGraph } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { mirrorMeta } from '@/server/stores';

/** A graph with this Space's part of the meta-graph alone, so that no query can reach another's. */
export async function ownMetaGraph(context: SpaceContext): Promise<string> {
  const connection = requireGraph(context.studio);
  const { storeKey: name, name: title, version } = context.space;
  const graph = `eom_${name}_meta`;
  const query = 'MATCH (s:OntMeta_Space {version: $version, display_name: $title}) RETURN s.name';
  if ((await connection.read(graph, query, { version, title })).rows.length === 0) {
    const { model } = await snapshotOf(context);
    await mirrorMeta(connection, { name, title, version, model }, graph);
  }
  return graph;
}

import type { DeletedSpace } from '@/server/db';
import { searchClient } from '@/server/graphs';
import { requireGraph } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { removeFromMeta, removeIndices } from '@/server/stores';

/** Removes a deleted Space's data graph, its sandboxes, its indices and its part of the meta-graph. */
export async function removeGraphs(studio: Studio, { storeKey }: DeletedSpace): Promise<void> {
  const search = searchClient(studio);
  if (search) await removeIndices(search, storeKey);
  const connection = requireGraph(studio);
  for (const graph of await connection.listGraphs()) {
    if (graph.startsWith(`eom_${storeKey}_`)) await connection.deleteGraph(graph);
  }
  await removeFromMeta(connection, storeKey);
}

import type { SpaceContext } from '@/server/platform';
import { temporaryGraph } from '@/server/stores';
import { withData } from './branch-data';
import type { DataGraph } from './live-data';

/** One moment of the data, for a long read that must hold up nobody. The caller deletes its graph. */
export function copyOfData(context: SpaceContext, branch: string | undefined): Promise<DataGraph> {
  return withData(context, branch, async (data) => {
    const graph = await temporaryGraph(data.connection, data.graph);
    await data.connection.copyGraph(data.graph, graph);
    return { ...data, graph };
  });
}

import type { Release } from '@/core/plan';
import { dataGraphName } from '@/core/targets';
import type { Space } from '@/server/db';
import { requireGraph, StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import type { Snapshot } from '@/server/schemas';
import type { FalkorConnection } from '@/server/stores';
import { dataLock } from './locks';

/** A graph, and the schema that its data follows. */
export interface DataGraph {
  connection: FalkorConnection;
  graph: string;
  snapshot: Snapshot;
  /** For a sandbox: the change that its data has gone through since it was copied from main. */
  sandbox?: Release;
}

/**
 * The one way to a Space's published data. No migration starts while `work` runs, so keep it to
 * one batch. After a write, call `markStoresChanged`.
 */
export function withLiveData<Result>(
  { studio, space: { id } }: { studio: Studio; space: Pick<Space, 'id'> },
  work: (data: DataGraph) => Promise<Result>,
): Promise<Result> {
  const connection = requireGraph(studio);
  return studio.locks.shared(dataLock({ id }), async () => {
    const space = await studio.remember(`space ${id}`, () =>
      studio.db.space.findUnique({ where: { id } }),
    );
    if (!space) throw new StudioError('NOT_FOUND', 'The Space has been deleted.');
    if (space.dataVersion !== space.version) {
      const message = `The data is not yet migrated to version ${space.version}. The Releases page says why.`;
      throw new StudioError('SERVICE_UNAVAILABLE', message);
    }
    const snapshot = await snapshotAt(studio, space, space.head);
    return work({ connection, graph: dataGraphName(space.storeKey), snapshot });
  });
}

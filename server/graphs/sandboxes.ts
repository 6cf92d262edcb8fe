import type { SchemaCounts } from '@/core/model';
import type { Branch, Space, Tx } from '@/server/db';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { announce } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { addSandboxAliases, removeSandboxAliases } from '@/server/stores';
import { withLiveData } from './live-data';
import { sandboxLock } from './locks';
import { searchClient } from './search';

export function sandboxGraphName(storeKey: string, branchId: string): string {
  return `eom_${storeKey}_sandbox_${branchId.replaceAll('-', '')}`;
}

/** Each type has an index, and FalkorDB 4.16 can crash in a copy while it holds tens of thousands. */
const MOST_TYPES_COPIED_AHEAD = 1000;

/** Otherwise a branch gets its copy when the copy is first used. */
export function isCopiedAhead({ counts }: Space): boolean {
  return (counts as unknown as SchemaCounts).objectTypes <= MOST_TYPES_COPIED_AHEAD;
}

/** Returns the commit of main whose data was copied. The caller holds the sandbox's lock. */
export async function copySandbox(studio: Studio, space: Space, { id }: Branch): Promise<string> {
  const sandboxFrom = await withLiveData(
    { studio, space },
    async ({ connection, graph, snapshot }) => {
      await connection.copyGraph(graph, sandboxGraphName(space.storeKey, id));
      return snapshot.commit;
    },
  );
  await recordSandbox(studio, space, id, { sandboxFrom, sandboxAt: sandboxFrom });
  return sandboxFrom;
}

export function recordSandbox(
  studio: Studio,
  space: Space,
  branchId: string,
  data: Partial<Pick<Branch, 'sandboxAt' | 'sandboxFrom'>>,
): Promise<void> {
  return studio.transaction(async (tx) => {
    await tx.branch.updateMany({ where: { id: branchId }, data });
    announce(tx, { topic: 'sandbox.changed', spaceId: space.id });
  });
}

/** Gives a live branch its copy of the data, and takes it from one that is merged or deleted. */
export const sandboxJob: JobDefinition<{ branchId: string }> = {
  name: 'sandbox.settle',
  attempts: 20,
  concurrency: 1,
  run: (studio, { branchId }) =>
    studio.locks.exclusive(sandboxLock(branchId), async () => {
      const { connection } = studio.graph;
      const branch = await studio.db.branch.findUnique({
        where: { id: branchId },
        include: { space: true },
      });
      if (!connection || !branch) return;
      const { space } = branch;
      if (branch.liveName === null) {
        await connection.deleteGraph(sandboxGraphName(space.storeKey, branchId));
        await recordSandbox(studio, space, branchId, { sandboxAt: null });
      } else if (branch.sandboxAt === null && isCopiedAhead(space))
        await copySandbox(studio, space, branch);

      // Last, so that an Elasticsearch that is down does not keep a branch from its copy.
      const search = searchClient(studio);
      const settleAliases = branch.liveName === null ? removeSandboxAliases : addSandboxAliases;
      if (search) await settleAliases(search, space.storeKey, branchId);
    }),
};

export function settleSandbox(tx: Tx, branchId: string): Promise<void> {
  return enqueue(tx, sandboxJob, { branchId }, { key: branchId });
}

/** For branches that came or went while no FalkorDB was attached. */
export async function settleAllSandboxes(studio: Studio): Promise<void> {
  if (!studio.graph.connection) return;
  const lacking = { liveName: { not: null }, sandboxAt: null };
  const leftOver = { liveName: null, sandboxAt: { not: null } };
  await studio.transaction(async (tx) => {
    const branches = await tx.branch.findMany({ where: { OR: [lacking, leftOver] } });
    for (const { id } of branches) await settleSandbox(tx, id);
  });
}

/**
 * The graph and the database share no transaction. So a write leaves its entry in the graph, from
 * where it is moved to the database: at once, or else by the next write or the next start.
 */
import { ID, OUTBOX } from '@/core/actions';
import type { Write } from '@/core/actions';
import { dataGraphName } from '@/core/targets';
import { sandboxGraphName, writeLock } from '@/server/graphs';
import type { DataGraph } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { requireGraph } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { StoreError } from '@/server/stores';
import { printEntry } from './entry';
import type { Entry } from './entry';
import { recordEntry } from './record';
import { refusal } from './refusal';

async function deliver(studio: Studio, graph: string, id: string, text: string): Promise<void> {
  await recordEntry(studio, text);
  await requireGraph(studio).write(graph, `MATCH (n:${OUTBOX} {${ID}: $id}) DELETE n`, { id });
}

/** Runs `work` as the graph's only writer, once every earlier write is in the log. */
export function asOnlyWriter<Result>(
  studio: Studio,
  graph: string,
  work: () => Promise<Result>,
): Promise<Result> {
  return studio.locks.exclusive(writeLock(graph), async () => {
    const { rows } = await requireGraph(studio).read<{ id: string; entry: string }>(
      graph,
      `MATCH (n:${OUTBOX}) RETURN n.${ID} AS id, n.entry AS entry`,
    );
    for (const { id, entry } of rows) await deliver(studio, graph, id, entry);
    return work();
  });
}

export const outboxJob: JobDefinition<{ graph: string }> = {
  name: 'action.outbox',
  attempts: 20,
  run: (studio, { graph }) => asOnlyWriter(studio, graph, async () => undefined),
};

async function deliverLater(studio: Studio, graph: string, cause: unknown): Promise<void> {
  studio.log.error({ err: cause, graph }, 'The log of actions may lag, and will catch up');
  await studio
    .transaction((tx) => enqueue(tx, outboxJob, { graph }, { key: graph }))
    // The next write or start sees to it.
    .catch((error: unknown) => studio.log.error({ err: error, graph }, 'A job was not queued'));
}

/** Call it within `asOnlyWriter`. False when the write's own conditions stopped it. */
export async function commitWrite(
  studio: Studio,
  { connection, graph }: DataGraph,
  { cypher, parameters }: Write,
  entry: Entry,
): Promise<boolean> {
  const text = printEntry(entry);
  const { rows } = await connection
    .write(graph, cypher, { ...parameters, invocation: entry.id, entry: text })
    .catch(async (error: unknown) => {
      if (error instanceof StoreError && error.code === 'constraint') {
        throw refusal('constraints', [
          { message: `The store refused the write: ${error.message}` },
        ]);
      }
      // The answer may have been lost after the write was made.
      await deliverLater(studio, graph, error);
      throw error;
    });
  if (rows.length === 0) return false;
  await deliver(studio, graph, entry.id, text).catch((error: unknown) =>
    deliverLater(studio, graph, error),
  );
  return true;
}

/** Logs what was written just before the last process ended. */
export async function deliverAllOutboxes(studio: Studio): Promise<void> {
  if (!studio.graph.connection) return;
  const spaces = await studio.db.space.findMany({
    include: { branches: { where: { sandboxAt: { not: null } } } },
  });
  const graphs = spaces.flatMap(({ storeKey, branches }) => [
    dataGraphName(storeKey),
    ...branches.map(({ id }) => sandboxGraphName(storeKey, id)),
  ]);
  for (const graph of graphs) {
    await asOnlyWriter(studio, graph, async () => undefined).catch((error: unknown) =>
      deliverLater(studio, graph, error),
    );
  }
}

import { DATA_CHANGED } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { announce, messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { StoreError } from '@/server/stores';
import { catchUp } from './catch-up';
import { embedObjects } from './embed-objects';
import { embeddingModel } from './embedding/embed';
import { Overtaken, Pass } from './pass';

/** Changes that come close together are followed in one pass. */
const GATHERING_MS = 1000;
const RETRY_MS = 10_000;
/** A job then goes to the back of the queue, so that one large Space holds up no other. */
const TURN_MS = 5000;

const FOLLOWED_TOPICS = [DATA_CHANGED, 'release.progress'];

type SearchJob = JobDefinition<{ spaceId: string }>;
type Problem = 'indexProblem' | 'embeddingProblem';

function queue(studio: Studio, job: SearchJob, spaceId: string, delayMs = 0): Promise<void> {
  const runAt = new Date(Date.now() + delayMs);
  return studio.transaction((tx) => enqueue(tx, job, { spaceId }, { key: spaceId, runAt }));
}

/** Every reader of the Space is told, and a store that refuses a write may quote a masked value. */
function problemOf(field: Problem, error: unknown): string {
  const isOutage = error instanceof StoreError && ['unreachable', 'timeout'].includes(error.code);
  return isOutage || field === 'embeddingProblem'
    ? messageOf(error).replaceAll('\0', '')
    : "The server's log has the cause.";
}

function noteProblem(
  studio: Studio,
  spaceId: string,
  field: Problem,
  problem: string | null,
): Promise<void> {
  return studio.transaction(async (tx) => {
    const space = await tx.space.findUnique({
      where: { id: spaceId },
      select: { searchState: true },
    });
    if (!space || (space.searchState?.[field] ?? null) === problem) return;
    const update = { [field]: problem };
    await tx.searchState.upsert({ where: { spaceId }, create: { spaceId, ...update }, update });
    announce(tx, { topic: 'search.problem', spaceId });
  });
}

/** It never gives up, however long an outage lasts. `work` returns whether more is left to do. */
function searchJob(
  name: string,
  field: Problem,
  work: (pass: Pass) => Promise<boolean>,
): SearchJob {
  const job: SearchJob = {
    name,
    run: (studio, { spaceId }) =>
      studio.locks.exclusive(`${name}:${spaceId}`, async () => {
        try {
          const pass = await Pass.begin(studio, spaceId);
          if (pass && (await work(pass))) await queue(studio, job, spaceId);
          await noteProblem(studio, spaceId, field, null);
        } catch (error) {
          if (studio.stopping.aborted) throw error;
          if (error instanceof Overtaken) return queue(studio, job, spaceId);
          studio.log.warn({ job: name, spaceId, err: error }, 'A job failed');
          await noteProblem(studio, spaceId, field, problemOf(field, error));
          await queue(studio, job, spaceId, RETRY_MS);
        }
      }),
  };
  return job;
}

const embeddingJob = searchJob('search.embed', 'embeddingProblem', async (pass) => {
  const end = Date.now() + TURN_MS;
  while (await embedObjects(pass)) if (Date.now() > end) return true;
  return false;
});

const indexingJob = searchJob('search.index', 'indexProblem', async (pass) => {
  const hasMore = await catchUp(pass);
  if (embeddingModel(pass.studio)) await queue(pass.studio, embeddingJob, pass.space.id);
  return hasMore;
});

export const SEARCH_JOBS = [indexingJob, embeddingJob];

export function queueIndexing(studio: Studio, spaceId: string): Promise<void> {
  return queue(studio, indexingJob, spaceId, GATHERING_MS);
}

/** An event only hurries things: what is to be done stands in the outbox, and a start looks there. */
export async function followChanges(studio: Studio): Promise<void> {
  if (!studio.graph.connection) return;
  studio.events.subscribe(({ topic, spaceId }) => {
    if (!spaceId || !FOLLOWED_TOPICS.includes(topic) || studio.stopping.aborted) return;
    queueIndexing(studio, spaceId).catch((err: unknown) =>
      studio.log.error({ err }, 'Indexing for search was not queued'),
    );
  });
  for (const { id } of await studio.db.space.findMany()) await queueIndexing(studio, id);
}

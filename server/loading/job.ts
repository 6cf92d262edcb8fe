import { recordAudit } from '@/server/audit';
import type { Load } from '@/server/db';
import { markStoresChanged } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { announce, StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { StoreError } from '@/server/stores';
import { openDestination } from './destinations';
import { expireRejectsJob, REJECTS_KEPT_MS } from './rejects';
import { runLoad } from './run';
import type { Destination } from './run';
import { expireUploadJob, removeUpload } from './uploads';

const NO_PROGRESS = {
  created: 0,
  updated: 0,
  unchanged: 0,
  rejected: 0,
  rejectBytes: 0,
  readBytes: 0,
};

function isPassing(error: unknown): boolean {
  if (error instanceof StoreError) return error.code === 'unreachable' || error.code === 'timeout';
  return error instanceof StudioError && error.code === 'SERVICE_UNAVAILABLE';
}

/** Ends those of the loads that have not ended. */
function finish(
  studio: Studio,
  where: { id: string } | { groupId: string },
  error?: string,
): Promise<void> {
  return studio.transaction(async (tx) => {
    const state = error === undefined ? 'done' : 'failed';
    const data = { state, error, finishedAt: new Date() } as const;
    for (const load of await tx.load.updateManyAndReturn({
      where: { ...where, finishedAt: null },
      data,
    })) {
      const {
        id,
        spaceId,
        type,
        fileName,
        source,
        userEmail,
        created,
        updated,
        unchanged,
        rejected,
      } = load;
      const details = {
        id,
        fileName,
        source,
        by: userEmail,
        created,
        updated,
        unchanged,
        rejected,
        error,
      };
      if (load.isDryRun) announce(tx, { topic: 'load.dry_run', spaceId });
      else
        await recordAudit(
          tx,
          { space: { id: spaceId } },
          { action: `load.${state}`, target: type, details },
        );
    }
  });
}

async function runOne(
  studio: Studio,
  { id, isDryRun }: Load,
  destination: Destination,
): Promise<boolean> {
  const [load] = await studio.db.load.updateManyAndReturn({
    where: { id, finishedAt: null },
    data: { state: 'running', ...(isDryRun && NO_PROGRESS) },
  });
  if (!load) return false;
  try {
    if (!(await runLoad(studio, load, destination))) return false;
    await finish(studio, { id });
    return true;
  } finally {
    const runAt = new Date(Date.now() + REJECTS_KEPT_MS);
    await studio.transaction(async (tx) => {
      if ((await tx.load.count({ where: { id, rejected: { gt: 0 } } })) === 0) return;
      await enqueue(tx, expireRejectsJob, { id, spaceId: load.spaceId }, { runAt, key: id });
    });
  }
}

async function runInOrder(studio: Studio, groupId: string): Promise<void> {
  const loads = await studio.db.load.findMany({ where: { groupId }, orderBy: { position: 'asc' } });
  const first = loads.find(({ finishedAt }) => finishedAt === null);
  if (!first) return;
  // A dry run's copy is made anew, so all its files start over.
  if (first.isDryRun)
    await studio.db.load.updateMany({
      where: { groupId, state: 'done' },
      data: { state: 'queued', finishedAt: null },
    });
  // The process before may have ended between writing a batch and saying so.
  else if (first.state === 'running') await markStoresChanged(studio, { id: first.spaceId });
  const destination = await openDestination(studio, first);
  try {
    for (const load of loads.slice(first.isDryRun ? 0 : first.position)) {
      if (!(await runOne(studio, load, destination))) return;
    }
  } finally {
    await destination.close();
  }
  if (first.isDryRun) return;
  for (const { spaceId, uploadId } of loads) {
    const isWanted = (await studio.db.load.count({ where: { uploadId, finishedAt: null } })) > 0;
    if (!isWanted) await removeUpload(studio, spaceId, uploadId);
  }
}

/** A failure ends the files that come after it too, since they may depend on it. */
export function runGroup(studio: Studio, groupId: string, mayRetry: boolean): Promise<void> {
  return studio.locks.exclusive(`load:${groupId}`, async () => {
    try {
      await runInOrder(studio, groupId);
    } catch (error) {
      if (studio.stopping.aborted || (mayRetry && isPassing(error))) throw error;
      const isTold = error instanceof StudioError || error instanceof StoreError;
      if (!isTold) studio.log.error({ err: error, groupId }, 'A load failed');
      const cause = isTold
        ? error.message
        : 'Something went wrong on the server. Its log has the cause.';
      await finish(studio, { groupId }, cause.replaceAll('\0', ''));
    }
  });
}

export const loadJob: JobDefinition<{ groupId: string }> = {
  name: 'load.run',
  attempts: 8,
  run: (studio, { groupId }, { isLast }) => runGroup(studio, groupId, !isLast),
};

export const LOADING_JOBS: JobDefinition<never>[] = [loadJob, expireUploadJob, expireRejectsJob];

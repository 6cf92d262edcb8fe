import type { Job } from '@/server/db';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { JobDefinition } from './queue';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 3_600_000;

/** Runs a job once. It is then deleted, put back for later, or marked as failed for good. */
export async function attempt(
  studio: Studio,
  definition: JobDefinition<never>,
  job: Job,
): Promise<void> {
  const number = job.attempts + 1;
  const isLast = number >= (definition.attempts ?? 5);
  try {
    await definition.run(studio, job.payload as never, { number, isLast });
    await studio.db.job.deleteMany({ where: { id: job.id } });
  } catch (error) {
    // Cut short by a shutdown, it has not failed: the next start takes it up.
    if (studio.stopping.aborted) return;
    studio.log.warn({ job: job.name, attempt: number, err: error }, 'A job failed');
    const wait = Math.min(FIRST_RETRY_MS * 2 ** job.attempts, LONGEST_RETRY_MS);
    await studio.db.job.updateMany({
      where: { id: job.id },
      data: {
        attempts: number,
        runner: null,
        lastError: messageOf(error).replaceAll('\0', ''),
        runAt: new Date(Date.now() + wait),
        failedAt: isLast ? new Date() : null,
      },
    });
  }
}

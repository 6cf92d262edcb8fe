import { randomUUID } from 'node:crypto';
import type { Job } from '@/server/db';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { JOB_QUEUED } from './queue';
import type { JobDefinition } from './queue';

const POLL_MS = 1000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 3_600_000;

export interface JobRunner {
  /** Resolves when no job is running or due. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

export async function startJobRunner(
  studio: Studio,
  definitions: JobDefinition<never>[],
): Promise<JobRunner> {
  const runner = randomUUID();
  const running = new Map<Promise<void>, string>();
  let scan = Promise.resolve();
  let isScanQueued = false;

  // The data folder's lock admits one process, so a job that is marked as taken was interrupted.
  await studio.db.job.updateMany({ where: { runner: { not: null } }, data: { runner: null } });

  const hasRoom = ({ name, concurrency = 2 }: JobDefinition<never>): boolean =>
    [...running.values()].filter((other) => other === name).length < concurrency;
  const logFailure = (err: unknown): void => studio.log.error({ err }, 'The job queue failed');

  async function startDueJobs(): Promise<void> {
    isScanQueued = false;
    while (!studio.stopping.aborted) {
      const names = definitions.filter(hasRoom).map(({ name }) => name);
      const job = await studio.db.job.findFirst({
        where: { name: { in: names }, runner: null, failedAt: null, runAt: { lte: new Date() } },
        orderBy: { id: 'asc' },
      });
      if (!job) return;
      await studio.db.job.update({ where: { id: job.id }, data: { runner, key: null } });
      const definition = definitions.find(({ name }) => name === job.name)!;
      const run: Promise<void> = attempt(studio, definition, job)
        .catch(logFailure)
        .then(() => {
          running.delete(run);
          wake();
        });
      running.set(run, job.name);
    }
  }

  function wake(): void {
    if (isScanQueued) return;
    isScanQueued = true;
    scan = scan.then(startDueJobs).catch(logFailure);
  }

  const timer = setInterval(wake, POLL_MS).unref();
  const unsubscribe = studio.events.subscribe(({ topic }) => topic === JOB_QUEUED && wake());
  wake();

  async function idle(): Promise<void> {
    do {
      await Promise.all(running.keys());
      wake();
      await scan;
    } while (running.size > 0);
  }

  return {
    idle,
    async stop() {
      clearInterval(timer);
      unsubscribe();
      await idle();
    },
  };
}

async function attempt(studio: Studio, definition: JobDefinition<never>, job: Job): Promise<void> {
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

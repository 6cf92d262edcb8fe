import { randomUUID } from 'node:crypto';
import type { Job } from '@/server/db';
import type { Studio } from '@/server/platform';
import { attempt } from './attempt';
import { JOB_QUEUED } from './queue';
import type { JobDefinition } from './queue';

const POLL_MS = 2000;

export interface JobRunner {
  /** Resolves when no job is running here, or due. */
  idle(): Promise<void>;
  stop(): Promise<void>;
}

/** A runner holds this for as long as it lives. */
function lifeLock(runner: string): string {
  return `job runner:${runner}`;
}

/** Frees the jobs of runners that were stopped or killed, here or on another replica. */
async function freeAbandonedJobs({ db, locks }: Studio): Promise<void> {
  const taken = await db.job.findMany({
    where: { runner: { not: null } },
    select: { runner: true },
  });
  for (const runner of new Set(taken.map((job) => job.runner!))) {
    if (await locks.isHeld(lifeLock(runner))) continue;
    await db.job.updateMany({ where: { runner }, data: { runner: null } });
  }
}

function runJobs(studio: Studio, definitions: JobDefinition<never>[], runner: string): JobRunner {
  const running = new Map<Promise<void>, string>();
  let scan = Promise.resolve();
  let isScanQueued = false;

  const hasRoom = ({ name, concurrency = 2 }: JobDefinition<never>): boolean =>
    [...running.values()].filter((other) => other === name).length < concurrency;
  const logFailure = (err: unknown): void => studio.log.error({ err }, 'The job queue failed');

  async function start(job: Job): Promise<void> {
    const where = { id: job.id, runner: null, attempts: job.attempts };
    const { count } = await studio.db.job.updateMany({ where, data: { runner, key: null } });
    if (count === 0) return;
    const definition = definitions.find(({ name }) => name === job.name)!;
    const run: Promise<void> = attempt(studio, definition, job)
      .catch(logFailure)
      .then(() => {
        running.delete(run);
        wake();
      });
    running.set(run, job.name);
  }

  async function startDueJobs(): Promise<void> {
    isScanQueued = false;
    while (!studio.stopping.aborted) {
      const names = definitions.filter(hasRoom).map(({ name }) => name);
      const job = await studio.db.job.findFirst({
        where: { name: { in: names }, runner: null, failedAt: null, runAt: { lte: new Date() } },
        orderBy: { id: 'asc' },
      });
      if (!job) return;
      await start(job);
    }
  }

  function wake(): void {
    if (isScanQueued) return;
    isScanQueued = true;
    scan = scan.then(startDueJobs).catch(logFailure);
  }

  function poll(): void {
    scan = scan.then(() => freeAbandonedJobs(studio)).catch(logFailure);
    wake();
  }

  async function idle(): Promise<void> {
    do {
      await Promise.all(running.keys());
      wake();
      await scan;
    } while (running.size > 0);
  }

  const timer = setInterval(poll, POLL_MS).unref();
  const unsubscribe = studio.events.subscribe(({ topic }) => topic === JOB_QUEUED && wake());
  poll();
  return {
    idle,
    async stop() {
      clearInterval(timer);
      unsubscribe();
      await idle();
    },
  };
}

export function startJobRunner(
  studio: Studio,
  definitions: JobDefinition<never>[],
): Promise<JobRunner> {
  const runner = randomUUID();
  return new Promise((started, failed) => {
    const live = (): Promise<void> =>
      new Promise((die) => {
        const { idle, stop } = runJobs(studio, definitions, runner);
        started({
          idle,
          stop: () =>
            stop()
              .then(die)
              .then(() => life),
        });
      });
    const life: Promise<void> = studio.locks.exclusive(lifeLock(runner), live).catch(failed);
  });
}

import { toJson } from '@/server/db';
import type { Tx } from '@/server/db';
import { announce } from '@/server/platform';
import type { Studio } from '@/server/platform';

export const JOB_QUEUED = 'job.queued';

/** Background work that outlives a restart. It runs at least once, so it must be idempotent. */
export interface JobDefinition<Payload extends object> {
  name: string;
  /** Tries in all, with a doubling wait between them. The default is 5. */
  attempts?: number;
  /** How many run at once. The default is 2. */
  concurrency?: number;
  run(
    studio: Studio,
    payload: Payload,
    attempt: { number: number; isLast: boolean },
  ): Promise<void>;
}

/** Queues a job in the caller's transaction. While one with the same `key` waits, it adds none. */
export async function enqueue<Payload extends object>(
  tx: Tx,
  job: { name: string; run?: JobDefinition<Payload>['run'] },
  payload: Payload,
  options: { key?: string; runAt?: Date } = {},
): Promise<void> {
  const key = options.key && `${job.name}:${options.key}`;
  const runAt = options.runAt ?? new Date();
  await tx.job.createMany({
    data: { name: job.name, payload: toJson(payload), key, runAt },
    skipDuplicates: true,
  });
  announce(tx, { topic: JOB_QUEUED });
}

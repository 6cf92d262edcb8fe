import { setTimeout } from 'node:timers/promises';
import type { Tx } from '@/server/db';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { StudioError } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';
import { AFTER_RELEASE } from '@/server/publish';
import { copyJob, scheduleCopy } from './copy';
import { DAY_MS } from './gather';
import { measureSpace } from './measure';

const HOUR_UTC = 2;
const PATIENCE_MS = 180_000;
const POLL_MS = 150;

const measureJob: JobDefinition<{ spaceId: string; wanted: string }> = {
  name: 'health.measure',
  run: (studio, { spaceId, wanted }) => measureSpace(studio, spaceId, new Date(wanted)),
};

function queueMeasurement(tx: Tx, spaceId: string, wanted = new Date()): Promise<void> {
  return enqueue(tx, measureJob, { spaceId, wanted: wanted.toISOString() });
}

const afterReleaseJob: JobDefinition<{ spaceId: string }> = {
  ...AFTER_RELEASE,
  run: (studio, { spaceId }) => measureSpace(studio, spaceId, new Date()),
};

/** The queue holds one, so one replica runs it; and after downtime it is simply overdue. */
function scheduleNight(tx: Tx): Promise<void> {
  const today = new Date().setUTCHours(HOUR_UTC, 0, 0, 0);
  const runAt = new Date(today > Date.now() ? today : today + DAY_MS);
  return enqueue(tx, nightlyJob, {}, { key: 'next', runAt });
}

const nightlyJob: JobDefinition<object> = {
  name: 'health.nightly',
  run: (studio) =>
    studio.transaction(async (tx) => {
      await scheduleNight(tx);
      const spaces = await tx.space.findMany({ where: { archivedAt: null } });
      for (const { id } of spaces) await queueMeasurement(tx, id);
    }),
};

export const HEALTH_JOBS = [measureJob, afterReleaseJob, nightlyJob, copyJob];

export async function scheduleHealth(studio: Studio): Promise<void> {
  await studio.transaction(scheduleNight);
  await scheduleCopy(studio);
}

export function measureSoon({ studio, space }: SpaceContext, wanted?: Date): Promise<void> {
  return studio.transaction((tx) => queueMeasurement(tx, space.id, wanted));
}

/** A job does the work, on whichever replica takes it. This only waits for the result. */
export async function measureNow(context: SpaceContext): Promise<void> {
  const { studio, space } = context;
  const wanted = new Date();
  await measureSoon(context, wanted);
  const where = { spaceId: space.id, measuredAt: { gte: wanted } };
  while ((await studio.db.healthReport.count({ where })) === 0) {
    if (Date.now() - +wanted > PATIENCE_MS) {
      const message =
        'The measurement has not finished. It goes on in the background: ask again later.';
      throw new StudioError('SERVICE_UNAVAILABLE', message);
    }
    await setTimeout(POLL_MS, undefined, { signal: studio.stopping });
  }
}

import type { Space, Tx } from '@/server/db';
import { dataLock, publishLock } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import type { Studio } from '@/server/platform';
import { catchUp } from './catch-up';
import { META_TARGET, publishMeta } from './meta-graph';
import { releasesOf } from './stored-release';
import { DATA_TARGET, dataTarget, targetsOf } from './targets';

/** The caller holds the publish lock and the data lock. */
export async function publishData(studio: Studio, space: Space): Promise<boolean> {
  return catchUp(studio, await releasesOf(studio, space), dataTarget(studio, space));
}

/** The caller holds the publish lock. One store's failure does not keep the others back. */
export async function publishOthers(studio: Studio, space: Space): Promise<boolean> {
  const releases = await releasesOf(studio, space);
  const targets = (await targetsOf(studio, space)).filter(({ id }) => id !== DATA_TARGET);
  const results = await Promise.all([
    publishMeta(studio, space, releases.at(-1)!),
    ...targets.map((target) => catchUp(studio, releases, target)),
  ]);
  return results.every(Boolean);
}

/** Does whatever the journal lacks. Returns whether every store is now up to date. */
export function publishSpace(studio: Studio, spaceId: string): Promise<boolean> {
  return studio.locks.exclusive(publishLock({ id: spaceId }), async () => {
    const space = await studio.db.space.findUnique({ where: { id: spaceId } });
    if (!space) return true;
    const hasData =
      space.dataVersion === space.version ||
      (await studio.locks.exclusive(dataLock(space), () => publishData(studio, space)));
    return (await publishOthers(studio, space)) && hasData;
  });
}

export const publishJob: JobDefinition<{ spaceId: string }> = {
  name: 'publish',
  attempts: 12,
  async run(studio, { spaceId }) {
    if (!(await publishSpace(studio, spaceId))) throw new Error('A store is not up to date.');
  },
};

/** In the transaction of a release, this is what makes its publish outlive a crash. */
export function queuePublish(tx: Tx, spaceId: string): Promise<void> {
  return enqueue(tx, publishJob, { spaceId }, { key: spaceId });
}

/** For a change to the Space itself, such as its name. */
export async function queueMetaRefresh(tx: Tx, spaceId: string): Promise<void> {
  const { version } = await tx.space.findUniqueOrThrow({ where: { id: spaceId } });
  await tx.publication.deleteMany({
    where: { target: META_TARGET, release: { spaceId, version } },
  });
  await queuePublish(tx, spaceId);
}

/** A store may have been attached, or have come back, since the last run. */
export function resumePublishing(studio: Studio): Promise<void> {
  return studio.transaction(async (tx) => {
    for (const { id } of await tx.space.findMany()) await queuePublish(tx, id);
  });
}

/** After a restore: what was not in the backup is asked again how far it has come. */
export async function republishAll(tx: Tx): Promise<void> {
  for (const { id: spaceId, version } of await tx.space.findMany()) {
    const where = { target: { not: DATA_TARGET }, release: { spaceId, version } };
    await tx.publication.deleteMany({ where });
    await queuePublish(tx, spaceId);
  }
}

import { recordAudit } from '@/server/audit';
import type { Load } from '@/server/db';
import { enqueue } from '@/server/jobs';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { loadJob } from './job';
import { requireUpload } from './uploads';

export async function requireGroup(
  { studio, space }: SpaceContext,
  groupId: string,
): Promise<Load[]> {
  const loads = await studio.db.load.findMany({
    where: { spaceId: space.id, groupId },
    orderBy: { position: 'asc' },
  });
  if (loads.length === 0) throw new StudioError('NOT_FOUND', `\`${space.name}\` has no such load.`);
  return loads;
}

/** Stops after the batch that is being written. What is written stays. */
export async function cancelLoads(context: SpaceContext, groupId: string): Promise<void> {
  const [first] = await requireGroup(context, groupId);
  if (first!.userId !== context.actor.id) await authorize(context, 'branch.manage');
  await context.studio.transaction(async (tx) => {
    const data = { state: 'cancelled', finishedAt: new Date() } as const;
    for (const { id, type, fileName } of await tx.load.updateManyAndReturn({
      where: { groupId, finishedAt: null },
      data,
    })) {
      await recordAudit(tx, context, {
        action: 'load.cancel',
        target: type,
        details: { id, fileName },
      });
    }
  });
}

/** Goes on from the last checkpoint of a load that was cancelled or has failed. */
export async function resumeLoads(context: SpaceContext, groupId: string): Promise<void> {
  const loads = await requireGroup(context, groupId);
  const stopped = loads.filter(({ state }) => state === 'cancelled' || state === 'failed');
  if (stopped.length === 0) throw new StudioError('CONFLICT', 'This load has not been stopped.');
  for (const { uploadId } of stopped) await requireUpload(context, uploadId);
  await context.studio.transaction(async (tx) => {
    for (const { id, type, fileName } of stopped) {
      await tx.load.update({
        where: { id },
        data: { state: 'queued', error: null, finishedAt: null },
      });
      await recordAudit(tx, context, {
        action: 'load.resume',
        target: type,
        details: { id, fileName },
      });
    }
    await enqueue(tx, loadJob, { groupId }, { key: groupId });
  });
}

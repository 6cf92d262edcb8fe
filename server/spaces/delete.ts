import { recordAudit } from '@/server/audit';
import type { DeletedSpace } from '@/server/db';
import { repositoryOf } from '@/server/git';
import { dataLock, publishLock } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { removeLoadFiles } from '@/server/loading';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { spaceNameKey } from '@/server/policy';
import { removeGraphs } from '@/server/publish';

export const removeSpaceJob: JobDefinition<DeletedSpace> = {
  name: 'space.remove',
  attempts: 30,
  async run(studio, deleted) {
    const { locks } = studio;
    // Whatever was under way could otherwise bring a graph back.
    await locks.exclusive(publishLock(deleted), () =>
      locks.exclusive(dataLock(deleted), async () => {
        await repositoryOf(studio, deleted.id).remove();
        await removeLoadFiles(studio, deleted.id);
        await removeGraphs(studio, deleted);
      }),
    );
    await studio.db.deletedSpace.deleteMany({ where: { id: deleted.id } });
  },
};

/** Removes all but the audit log, and what was published to the Space's own connections. */
export async function deleteSpace(context: SpaceContext, confirmation: string): Promise<void> {
  const { studio, space } = context;
  if (spaceNameKey(confirmation) !== space.nameKey) {
    throw new StudioError('BAD_REQUEST', `To confirm, give the Space's name: \`${space.name}\`.`);
  }
  await studio.transaction(async (tx) => {
    const { id, storeKey } = await tx.space.delete({ where: { id: space.id } });
    await enqueue(tx, removeSpaceJob, await tx.deletedSpace.create({ data: { id, storeKey } }));
    await recordAudit(tx, context, { action: 'space.delete', target: space.name });
  });
}

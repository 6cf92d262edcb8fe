import { randomUUID } from 'node:crypto';
import type { SourceFile, Tier } from '@/core/model';
import { recordAudit } from '@/server/audit';
import type { Space, Visibility } from '@/server/db';
import { mirrorRefs, repositoryOf } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { Context } from '@/server/platform';
import { firstRelease, publishSpace, recordRelease, writeReleaseCommit } from '@/server/publish';
import { firstFiles } from './first-files';
import { requireFreeName, SPACE_NAMES_LOCK } from './names';
import { freeStoreKey } from './store-key';

export interface NewSpace {
  name: string;
  description?: string;
  visibility?: Visibility;
  tier?: Tier;
  files: SourceFile[];
  isSample?: boolean;
  /** For an imported Space, which goes on from the version that it had. */
  version?: string;
}

export async function createSpace(context: Context, input: NewSpace): Promise<Space> {
  const { studio, actor } = context;
  if (actor.token?.spaceId) {
    throw new StudioError('FORBIDDEN', 'This token is confined to one Space. Use one that is not.');
  }
  await requireFreeName(studio, input.name);
  const release = firstRelease(firstFiles(input.files, input.tier), input.version);

  const id = randomUUID();
  const repository = repositoryOf(studio, id);
  const { description, visibility, isSample } = input;
  const register = (head: string): Promise<void> =>
    studio.transaction(async (tx) => {
      const names = await requireFreeName(studio, input.name);
      const storeKey = await freeStoreKey(tx, names.name);
      const fields = { id, ...names, storeKey, description, visibility, isSample, head };
      const grants = { create: { userId: actor.id, role: 'admin' } };
      const { version } = release.migration;
      const space = await tx.space.create({ data: { ...fields, version, grants } });
      await recordRelease(tx, context, { spaceId: id, commit: head }, release);
      await recordAudit(tx, { actor, space }, { action: 'space.create', target: space.name });
    });

  try {
    await repository.create();
    const head = await writeReleaseCommit(context, { id }, release);
    await studio.locks.exclusive(SPACE_NAMES_LOCK, () => register(head));
  } catch (error) {
    if ((await studio.db.space.count({ where: { id } })) === 0) await repository.remove();
    throw error;
  }
  await mirrorRefs(studio, id);
  await publishSpace(studio, id);
  return studio.db.space.findUniqueOrThrow({ where: { id } });
}

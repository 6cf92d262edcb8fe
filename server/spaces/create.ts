import { randomUUID } from 'node:crypto';
import { countElements } from '@/core/model';
import type { SourceFile, Tier } from '@/core/model';
import { recordAudit } from '@/server/audit';
import { toJson } from '@/server/db';
import type { Space, Visibility } from '@/server/db';
import { mirrorRefs, repositoryOf } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { Context } from '@/server/platform';
import { rememberCommit, toBlobs } from '@/server/schemas';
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
}

export async function createSpace(context: Context, input: NewSpace): Promise<Space> {
  const { studio, actor } = context;
  if (actor.token?.spaceId) {
    throw new StudioError('FORBIDDEN', 'This token is confined to one Space. Use one that is not.');
  }
  await requireFreeName(studio, input.name);
  const reading = firstFiles(input.files, input.tier);

  const id = randomUUID();
  const repository = repositoryOf(studio, id);
  const { description, visibility, isSample } = input;
  const register = (head: string): Promise<Space> =>
    studio.transaction(async (tx) => {
      const names = await requireFreeName(studio, input.name);
      const storeKey = await freeStoreKey(tx, names.name);
      const fields = { id, ...names, storeKey, description, visibility, isSample, head };
      const grants = { create: { userId: actor.id, role: 'admin' } };
      const space = await tx.space.create({
        data: {
          ...fields,
          version: '1.0.0',
          counts: toJson(countElements(reading.schema)),
          grants,
        },
      });
      await recordAudit(tx, { actor, space }, { action: 'space.create', target: space.name });
      return space;
    });

  let space: Space;
  try {
    await repository.create();
    const head = await repository.commit({
      parents: [],
      changes: toBlobs(reading.files),
      message: 'Create the Space',
      author: actor,
    });
    await rememberCommit(studio, { id }, head, reading);
    space = await studio.locks.exclusive(SPACE_NAMES_LOCK, () => register(head));
  } catch (error) {
    if ((await studio.db.space.count({ where: { id } })) === 0) await repository.remove();
    throw error;
  }
  await mirrorRefs(studio, id);
  return space;
}

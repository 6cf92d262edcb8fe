import { rmdir } from 'node:fs/promises';
import path from 'node:path';
import git from 'isomorphic-git';
import { MAIN } from '@/core/repository';
import type { Studio } from '@/server/platform';
import type { GitFolder } from './objects';
import { repositoryOf } from './repository';

async function deleteRef(folder: GitFolder, ref: string): Promise<void> {
  await git.deleteRef({ ...folder, ref });
  // An empty `a/` left by `a/b` would stand in the way of a branch named `a`.
  for (let parent = path.posix.dirname(ref); parent.split('/').length > 2;) {
    await rmdir(path.join(folder.gitdir, parent)).catch(() => undefined);
    parent = path.posix.dirname(parent);
  }
}

async function writeRefs(studio: Studio, spaceId: string): Promise<void> {
  const space = await studio.db.space.findUnique({
    where: { id: spaceId },
    // A merged branch is reached through main. One that was deleted is kept for its proposal.
    include: { branches: { where: { NOT: { proposal: { status: 'merged' } } } } },
  });
  if (!space) return;
  const wanted = new Map([[`refs/heads/${MAIN}`, space.head]]);
  for (const { id, name, liveName, head } of space.branches) {
    wanted.set(liveName ? `refs/heads/${name}` : `refs/deleted/${id}`, head);
  }

  const { folder } = repositoryOf(studio, spaceId);
  for (const name of await git.listBranches(folder)) {
    if (!wanted.has(`refs/heads/${name}`)) await deleteRef(folder, `refs/heads/${name}`);
  }
  for (const [ref, value] of wanted) {
    const current = await git.resolveRef({ ...folder, ref }).catch(() => undefined);
    if (current !== value) await git.writeRef({ ...folder, ref, value, force: true });
  }
}

/**
 * Heads move in the database, in one transaction with their audit entry. Git's refs follow, for
 * other tools to read. A failure here loses nothing: the next change or start catches up.
 */
export async function mirrorRefs(studio: Studio, spaceId: string): Promise<void> {
  await studio.locks
    .exclusive(`refs:${spaceId}`, () => writeRefs(studio, spaceId))
    .catch((err: unknown) => studio.log.error({ err, spaceId }, 'Git refs were not updated'));
}

export async function mirrorAllRefs(studio: Studio): Promise<void> {
  for (const { id } of await studio.db.space.findMany()) await mirrorRefs(studio, id);
}

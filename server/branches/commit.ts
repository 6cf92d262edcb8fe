import type { SourceFile } from '@/core/model';
import { changesBetween, withChanges } from '@/core/repository';
import type { FileChange } from '@/core/repository';
import { repositoryOf } from '@/server/git';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { filesAt, requireBranch, requireSoundFiles, toBlobs } from '@/server/schemas';
import { moveHead, staleBranch } from './move-head';

export interface NewCommit {
  branch: string;
  /** The commit that the changes were made on. */
  parent: string;
  message: string;
  changes: FileChange[];
}

/** A schema with errors may be committed: it is work in progress, and cannot be merged. */
export async function commitChanges(
  context: SpaceContext,
  input: NewCommit,
): Promise<{ commit: string; changed: string[] }> {
  const { studio, actor, space } = context;
  const branch = await requireBranch(context, input.branch);
  if (branch.head !== input.parent) throw staleBranch(branch);

  const before = await filesAt(studio, space, branch.head);
  const after: SourceFile[] = withChanges(before, input.changes);
  requireSoundFiles(input.changes, after);
  const changes = changesBetween(before, after);
  const changed = changes.map(({ path }) => path);
  if (changed.length === 0) return { commit: branch.head, changed };
  await authorize(context, 'branch.write', { paths: changed });

  const { message } = input;
  const head = await repositoryOf(studio, space.id).commit({
    parents: [branch.head],
    changes: toBlobs(changes),
    message,
    author: actor,
  });
  await filesAt(studio, space, head, after);
  await moveHead(context, branch, { kind: 'commit', head, isAuthored: true, text: message });
  return { commit: head, changed };
}

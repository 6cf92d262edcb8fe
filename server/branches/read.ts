import type { SourceFile } from '@/core/model';
import { MAIN } from '@/server/git';
import type { SpaceContext } from '@/server/platform';
import { filesAt, requireBranch } from '@/server/schemas';

export interface BranchFiles {
  commit: string;
  /** The commit of main that the branch stands on. */
  base: string;
  files: SourceFile[];
}

export async function readBranchFiles(
  context: SpaceContext,
  name: string,
  at: 'head' | 'base',
): Promise<BranchFiles> {
  const { studio, space } = context;
  const branch =
    name === MAIN ? { head: space.head, base: space.head } : await requireBranch(context, name);
  const commit = branch[at];
  return { commit, base: branch.base, files: await filesAt(studio, space, commit) };
}

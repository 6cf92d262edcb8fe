import type { Branch, Proposal } from '@/server/db';
import { MAIN } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotAt } from './snapshots';
import type { Snapshot } from './snapshots';

export type LiveBranch = Branch & { proposal: Proposal | null };

export function branchNameKey(name: string): string {
  return name.normalize('NFC').toLowerCase();
}

/** A branch that is neither merged nor deleted. Main is not one. */
export async function requireBranch(
  { studio, space }: SpaceContext,
  name: string,
): Promise<LiveBranch> {
  if (name === MAIN) {
    const message = 'Only a merge changes `main`. Create a branch, and open a proposal from it.';
    throw new StudioError('FORBIDDEN', message);
  }
  const branch = await studio.db.branch.findUnique({
    where: { spaceId_liveName: { spaceId: space.id, liveName: branchNameKey(name) } },
    include: { proposal: true },
  });
  if (branch) return branch;
  const message = `\`${space.name}\` has no branch \`${name}\`. It may have been merged or deleted.`;
  throw new StudioError('NOT_FOUND', message);
}

export async function headOf(context: SpaceContext, branch: string = MAIN): Promise<string> {
  return branch === MAIN ? context.space.head : (await requireBranch(context, branch)).head;
}

export async function snapshotOf(context: SpaceContext, branch?: string): Promise<Snapshot> {
  return snapshotAt(context.studio, context.space, await headOf(context, branch));
}

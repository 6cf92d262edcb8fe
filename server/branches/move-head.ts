import { recordAudit } from '@/server/audit';
import { mirrorRefs } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { requestReviews } from '@/server/proposals';
import type { LiveBranch } from '@/server/schemas';

export interface HeadMove {
  kind: 'commit' | 'rebase';
  head: string;
  /** The commit of main that a rebase put it on. */
  base?: string;
  /** Whether the caller wrote any of the change, which bars them from approving it. */
  isAuthored: boolean;
  /** For the proposal's timeline. */
  text: string;
}

export function staleBranch({ name, head }: Pick<LiveBranch, 'name' | 'head'>): StudioError {
  const message = `\`${name}\` has changed since you read it, so nothing was written. Get its newest files and try again.`;
  return new StudioError('CONFLICT', message, { head });
}

/** The one way in which a branch changes. It is refused if the branch has moved since it was read. */
export async function moveHead(
  context: SpaceContext,
  branch: LiveBranch,
  { kind, head, base, isAuthored, text }: HeadMove,
): Promise<void> {
  const { studio, actor, space } = context;
  const committers = [...new Set([...branch.committers, ...(isAuthored ? [actor.email] : [])])];
  await studio.transaction(async (tx) => {
    const { count } = await tx.branch.updateMany({
      where: { id: branch.id, head: branch.head, liveName: { not: null } },
      data: { head, base, committers },
    });
    if (count === 0)
      throw staleBranch((await tx.branch.findUnique({ where: { id: branch.id } })) ?? branch);
    const details = { from: branch.head, to: head };
    await recordAudit(tx, context, { action: `branch.${kind}`, target: branch.name, details });
    const proposal = await tx.proposal.findUnique({ where: { branchId: branch.id } });
    if (!proposal) return;
    await requestReviews(tx, branch.id);
    await tx.proposal.update({
      where: { id: proposal.id },
      data: { activity: { create: { actorId: actor.id, kind, text } } },
    });
  });
  await mirrorRefs(studio, space.id);
}

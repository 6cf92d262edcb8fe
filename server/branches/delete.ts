import { recordAudit } from '@/server/audit';
import { mirrorRefs } from '@/server/git';
import { settleSandbox } from '@/server/graphs';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { requireBranch } from '@/server/schemas';
import { staleBranch } from './move-head';

/** Closes its proposal, if it has one. Its commits stay in the repository. */
export async function deleteBranch(context: SpaceContext, name: string): Promise<void> {
  const { studio, actor, space } = context;
  const branch = await requireBranch(context, name);
  if (branch.createdById !== actor.id) await authorize(context, 'branch.manage');

  await studio.transaction(async (tx) => {
    const { count } = await tx.branch.updateMany({
      where: { id: branch.id, head: branch.head, liveName: { not: null } },
      data: { liveName: null },
    });
    if (count === 0) throw staleBranch(branch);
    const closed = await tx.proposal.updateManyAndReturn({
      where: { branchId: branch.id, status: { in: ['draft', 'open'] } },
      data: { status: 'closed', closedAt: new Date() },
    });
    const closing = { actorId: actor.id, kind: 'closed', text: 'Its branch was deleted.' };
    await tx.activity.createMany({
      data: closed.map(({ id }) => ({ ...closing, proposalId: id })),
    });
    await settleSandbox(tx, branch.id);
    const details = { head: branch.head };
    await recordAudit(tx, context, { action: 'branch.delete', target: branch.name, details });
  });
  await mirrorRefs(studio, space.id);
}

import { isCopiedAhead } from '@/server/graphs';
import type { SpaceContext } from '@/server/platform';
import { listProposals } from '@/server/proposals';
import type { ProposalItem } from '@/server/proposals';

export type BranchState = 'PENDING' | 'ACTIVE' | 'IN_REVIEW' | 'APPROVED' | 'MERGED' | 'REJECTED';

export interface BranchSummary {
  name: string;
  state: BranchState;
  head: string;
  hasCommits: boolean;
  /** Main has moved since the branch left it. */
  isBehind: boolean;
  createdBy: { name: string; email: string };
  updatedAt: Date;
  proposal: { number: number; title: string } | null;
}

function stateOf(proposal: ProposalItem | undefined, isCopying: boolean): BranchState {
  const state = proposal?.state;
  if (state && state !== 'DRAFT' && state !== 'CLOSED') return state;
  return isCopying ? 'PENDING' : 'ACTIVE';
}

/** The live branches, or the merged ones, last changed first. */
export async function listBranches(
  context: SpaceContext,
  { merged }: { merged: boolean },
): Promise<BranchSummary[]> {
  const { studio, space } = context;
  const branches = await studio.db.branch.findMany({
    where: {
      spaceId: space.id,
      ...(merged ? { proposal: { status: 'merged' } } : { liveName: { not: null } }),
    },
    include: {
      createdBy: { select: { name: true, email: true } },
      proposal: { select: { number: true, title: true } },
    },
    orderBy: { updatedAt: 'desc' },
  });
  const proposals = merged
    ? await listProposals(context, 'merged')
    : [...(await listProposals(context, 'open')), ...(await listProposals(context, 'closed'))];

  return branches.map(({ name, head, base, sandboxAt, createdBy, updatedAt, proposal }) => ({
    name,
    state: stateOf(
      proposals.find(({ number }) => number === proposal?.number),
      studio.graph.connection !== undefined && sandboxAt === null && isCopiedAhead(space),
    ),
    head,
    hasCommits: head !== base,
    isBehind: !merged && base !== space.head,
    createdBy,
    updatedAt,
    proposal,
  }));
}

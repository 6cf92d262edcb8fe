import type { Proposal } from '@/server/db';
import type { SpaceContext } from '@/server/platform';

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
  proposal: Pick<Proposal, 'number' | 'title' | 'status'> | null;
}

export async function listBranches({ studio, space }: SpaceContext): Promise<BranchSummary[]> {
  const branches = await studio.db.branch.findMany({
    where: { spaceId: space.id, liveName: { not: null } },
    include: {
      createdBy: { select: { name: true, email: true } },
      proposal: { select: { number: true, title: true, status: true } },
    },
    orderBy: { updatedAt: 'desc' },
  });
  return branches.map(({ name, head, base, createdBy, updatedAt, proposal }) => ({
    name,
    state: proposal?.status === 'open' ? 'IN_REVIEW' : 'ACTIVE',
    head,
    hasCommits: head !== base,
    isBehind: base !== space.head,
    createdBy,
    updatedAt,
    proposal,
  }));
}

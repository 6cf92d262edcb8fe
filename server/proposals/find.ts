import type { Prisma } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';

export const PERSON = { select: { name: true, email: true } } as const;

export const WITH_REVIEWS = {
  branch: true,
  author: PERSON,
  reviews: { include: { reviewer: PERSON }, orderBy: { createdAt: 'asc' } },
} satisfies Prisma.ProposalInclude;

export type FullProposal = Prisma.ProposalGetPayload<{ include: typeof WITH_REVIEWS }>;

export async function requireProposal(
  { studio, space }: SpaceContext,
  number: number,
): Promise<FullProposal> {
  const proposal = await studio.db.proposal.findUnique({
    where: { spaceId_number: { spaceId: space.id, number } },
    include: WITH_REVIEWS,
  });
  if (proposal) return proposal;
  throw new StudioError('NOT_FOUND', `\`${space.name}\` has no proposal ${number}.`);
}

export function isLive({ status }: Pick<FullProposal, 'status'>): boolean {
  return status === 'open' || status === 'draft';
}

const WHY_NOT_OPEN = {
  draft: 'is a draft. Mark it as ready for review first',
  merged: 'is already merged',
  rejected: 'was rejected. Reopen it first',
  closed: 'is closed. Reopen it first',
};

export function requireOpen({ number, status }: FullProposal): void {
  if (status === 'open') return;
  throw new StudioError('PRECONDITION_FAILED', `Proposal ${number} ${WHY_NOT_OPEN[status]}.`);
}

export function changedMeanwhile({ number }: FullProposal): StudioError {
  return new StudioError('CONFLICT', `Proposal ${number} has just changed. Look at it again.`);
}

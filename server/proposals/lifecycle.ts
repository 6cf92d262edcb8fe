import type { ProposalStatus, Tx } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { changedMeanwhile, isLive, requireProposal } from './find';
import type { FullProposal } from './find';
import { participantsOf, recordHappening } from './record';
import type { Happening } from './record';
import { requestReviews } from './review-requests';

export const MOVES = ['draft', 'ready', 'close', 'reopen'] as const;
export type Move = (typeof MOVES)[number];

const TRANSITIONS: Record<
  Move,
  { from: ProposalStatus[]; to: ProposalStatus; kind: Happening['kind'] }
> = {
  draft: { from: ['open'], to: 'draft', kind: 'drafted' },
  ready: { from: ['draft'], to: 'open', kind: 'readied' },
  close: { from: ['open', 'draft'], to: 'closed', kind: 'closed' },
  reopen: { from: ['closed', 'rejected'], to: 'open', kind: 'reopened' },
};

export function movesOpenTo({ status, branch }: FullProposal): Move[] {
  return branch.liveName ? MOVES.filter((move) => TRANSITIONS[move].from.includes(status)) : [];
}

/** Refused if its status is no longer the one that was read. */
export async function setStatus(
  tx: Tx,
  proposal: FullProposal,
  status: ProposalStatus,
): Promise<void> {
  const { count } = await tx.proposal.updateMany({
    where: { id: proposal.id, status: proposal.status, branch: { liveName: { not: null } } },
    data: { status, closedAt: isLive({ status }) ? null : new Date() },
  });
  if (count === 0) throw changedMeanwhile(proposal);
}

export async function requireOwnProposal(
  context: SpaceContext,
  number: number,
): Promise<FullProposal> {
  const proposal = await requireProposal(context, number);
  if (proposal.authorId !== context.actor.id) await authorize(context, 'branch.manage');
  return proposal;
}

export async function moveProposal(
  context: SpaceContext,
  number: number,
  move: Move,
): Promise<void> {
  const proposal = await requireOwnProposal(context, number);
  if (!movesOpenTo(proposal).includes(move)) {
    const { status, branch } = proposal;
    const gone = branch.liveName || status === 'merged' ? '' : ', and its branch was deleted';
    throw new StudioError(
      'PRECONDITION_FAILED',
      `That cannot be done: proposal ${number} is ${status}${gone}.`,
    );
  }
  const { to, kind } = TRANSITIONS[move];
  await context.studio.transaction(async (tx) => {
    await setStatus(tx, proposal, to);
    await recordHappening(tx, context, proposal, { kind, tell: participantsOf(proposal) });
    await requestReviews(tx, proposal.branchId);
  });
}

export async function editProposal(
  context: SpaceContext,
  { number, title, description }: { number: number; title?: string; description?: string },
): Promise<void> {
  const proposal = await requireOwnProposal(context, number);
  await context.studio.transaction(async (tx) => {
    await tx.proposal.update({ where: { id: proposal.id }, data: { title, description } });
    const details = { before: { title: proposal.title, description: proposal.description } };
    await recordHappening(tx, context, proposal, { kind: 'edited', details });
  });
}

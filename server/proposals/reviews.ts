import type { Decision } from '@/core/policy';
import type { Verdict } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { accessOf, enforce } from '@/server/policy';
import { assess, digestOf } from './assessment';
import { convene } from './convene';
import { requireOpen, requireProposal } from './find';
import type { FullProposal } from './find';
import { setStatus } from './lifecycle';
import { standingReviews } from './panel';
import type { Panel } from './panel';
import { participantsOf, recordHappening } from './record';

export interface NewReview {
  number: number;
  verdict: Verdict;
  body?: string;
  /** The `meaning` that the reviewer was shown. */
  seen?: string;
}

/** Stewards may give any verdict. Others may approve, or object, where the gate asks for them. */
export async function reviewRights(
  context: SpaceContext,
  proposal: FullProposal,
  panel: Panel,
): Promise<Record<Verdict, Decision>> {
  const { email } = context.actor;
  const decide = await accessOf(context);
  const asSteward = decide('proposal.reject');
  const say = panel.hasSeatFor(email) ? decide('proposal.review') : asSteward;
  const own = context.studio.policy.mayApprove({ email, committers: proposal.branch.committers });
  return { approved: own.allowed ? say : own, changes_requested: say, rejected: asSteward };
}

export async function submitReview(context: SpaceContext, input: NewReview): Promise<void> {
  const { studio, actor, space } = context;
  const { verdict, body = '', seen } = input;
  const proposal = await requireProposal(context, input.number);
  requireOpen(proposal);
  enforce((await reviewRights(context, proposal, await convene(context, proposal)))[verdict]);

  const { fingerprints } = await assess(studio, space, proposal);
  if (seen && seen !== digestOf(fingerprints)) {
    const message = 'The proposal has changed while you were reading it. Look at it again.';
    throw new StudioError('CONFLICT', message);
  }
  const { id: proposalId, branch } = proposal;
  await studio.transaction(async (tx) => {
    await setStatus(tx, proposal, verdict === 'rejected' ? 'rejected' : 'open');
    await tx.review.create({
      data: { proposalId, reviewerId: actor.id, verdict, body, head: branch.head, fingerprints },
    });
    await recordHappening(tx, context, proposal, {
      kind: verdict,
      text: body,
      details: { head: branch.head },
      tell: participantsOf(proposal),
    });
  });
}

/** For an objection whose reviewer is away. Nobody can dismiss one against their own work. */
export async function dismissReview(
  context: SpaceContext,
  { number, reviewer, reason }: { number: number; reviewer: string; reason: string },
): Promise<void> {
  const { studio, actor } = context;
  const proposal = await requireProposal(context, number);
  requireOpen(proposal);
  const review = standingReviews(proposal).find((one) => one.reviewer.email === reviewer);
  if (!review) throw new StudioError('NOT_FOUND', `${reviewer} has no standing review here.`);
  const { committers } = proposal.branch;
  if (!studio.policy.mayApprove({ email: actor.email, committers }).allowed) {
    throw new StudioError(
      'FORBIDDEN',
      'You committed to this branch. Ask another steward to do it.',
    );
  }
  await studio.transaction(async (tx) => {
    await tx.review.update({ where: { id: review.id }, data: { dismissedAt: new Date() } });
    const text = `${review.reviewer.name}: ${reason}`;
    await recordHappening(tx, context, proposal, { kind: 'dismissed', text, tell: [reviewer] });
  });
}

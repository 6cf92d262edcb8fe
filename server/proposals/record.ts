import { recordAudit } from '@/server/audit';
import type { Tx } from '@/server/db';
import { notify } from '@/server/notifications';
import type { SpaceContext } from '@/server/platform';
import type { FullProposal } from './find';

const VERBS = {
  opened: 'opened',
  edited: 'edited',
  drafted: 'turned into a draft',
  readied: 'asked for a review of',
  approved: 'approved',
  changes_requested: 'asked for changes to',
  rejected: 'rejected',
  dismissed: 'dismissed a review of',
  commented: 'commented on',
  closed: 'closed',
  reopened: 'reopened',
  merged: 'merged',
};

export interface Happening {
  kind: keyof typeof VERBS;
  text?: string;
  details?: object;
  /** Who hears of it. Without this nobody does, not even the webhooks. */
  tell?: string[];
}

/** The author, and whoever has committed or reviewed. */
export function participantsOf({ author, branch, reviews }: FullProposal): string[] {
  return [author.email, ...branch.committers, ...reviews.map(({ reviewer }) => reviewer.email)];
}

/** The timeline, the audit log and the notifications, in the transaction of what happened. */
export async function recordHappening(
  tx: Tx,
  context: SpaceContext,
  { id, number, title }: Pick<FullProposal, 'id' | 'number' | 'title'>,
  { kind, text = '', details, tell }: Happening,
): Promise<void> {
  const { actor, space } = context;
  await tx.proposal.update({
    where: { id },
    data: { updatedAt: new Date(), activity: { create: { actorId: actor.id, kind, text } } },
  });
  const action = `proposal.${kind}`;
  await recordAudit(tx, context, { action, target: `#${number} ${title}`, details });
  if (!tell) return;
  await notify(tx, {
    spaceId: space.id,
    recipients: new Set(tell.filter((email) => email !== actor.email)),
    event: action,
    title: `${actor.name} ${VERBS[kind]} #${number}: ${title}`,
    body: text,
    path: `/proposals/${number}`,
  });
}

import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { requireBranch } from '@/server/schemas';
import { isLive, WITH_REVIEWS } from './find';
import { recordHappening } from './record';
import { requestReviews } from './review-requests';

export interface NewProposal {
  branch: string;
  title: string;
  description?: string;
  draft?: boolean;
}

/** Returns its number. A branch has one proposal, which keeps its reviews if it is reopened. */
export function openProposal(context: SpaceContext, input: NewProposal): Promise<number> {
  const { studio, actor, space } = context;
  return studio.locks.exclusive(`proposal numbers:${space.id}`, async () => {
    const {
      id: branchId,
      name,
      head,
      base,
      proposal: earlier,
    } = await requireBranch(context, input.branch);
    if (earlier) {
      const advice = isLive(earlier) ? 'New commits show up there.' : 'Reopen it.';
      const message = `\`${name}\` already has proposal ${earlier.number}. ${advice}`;
      throw new StudioError('CONFLICT', message, { number: earlier.number });
    }
    if (head === base) {
      throw new StudioError('PRECONDITION_FAILED', `\`${name}\` has no commits yet. Commit first.`);
    }
    return studio.transaction(async (tx) => {
      const { title, description, draft } = input;
      const spaceId = space.id;
      const number = (await tx.proposal.count({ where: { spaceId } })) + 1;
      const status = draft ? 'draft' : 'open';
      const proposal = await tx.proposal.create({
        data: { spaceId, number, branchId, title, description, status, authorId: actor.id },
        include: WITH_REVIEWS,
      });
      await recordHappening(tx, context, proposal, {
        kind: 'opened',
        tell: draft ? undefined : [],
      });
      await requestReviews(tx, branchId);
      return number;
    });
  });
}

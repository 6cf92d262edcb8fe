import type { Tx } from '@/server/db';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { notify } from '@/server/notifications';
import { WITH_REVIEWS } from './find';
import { membersOf, Panel, standingReviews } from './panel';
import { storedSummary } from './summary';

/** Tells those whom a proposal waits for: once, and again after it has changed under their review. */
export const reviewRequestJob: JobDefinition<{ branchId: string }> = {
  name: 'proposal.request-reviews',
  async run(studio, { branchId }) {
    const proposal = await studio.db.proposal.findUnique({
      where: { branchId },
      include: { ...WITH_REVIEWS, space: true },
    });
    if (proposal?.status !== 'open') return;
    const { id, number, title, author, description, space } = proposal;
    const summary = await storedSummary(studio, space, proposal);
    const panel = new Panel(studio, proposal, summary, await membersOf(studio, space));
    const reviews = standingReviews(proposal);
    const awaited = panel.awaited();
    const notice = {
      spaceId: space.id,
      event: 'proposal.review_requested',
      path: `/proposals/${number}`,
    };

    await studio.transaction(async (tx) => {
      const newcomers = awaited.filter(
        (email) => !reviews.some(({ reviewer }) => reviewer.email === email),
      );
      if (newcomers.length > 0) {
        const request = `${author.name} asks for your review of #${number}: ${title}`;
        await notify(tx, {
          ...notice,
          recipients: newcomers,
          title: request,
          body: description,
          dedupeKey: `review:${id}`,
        });
      }
      for (const { id: reviewId, reviewer, head } of reviews) {
        if (!awaited.includes(reviewer.email) || head === proposal.branch.head) continue;
        const request = `#${number} has changed since your review: ${title}`;
        await notify(tx, {
          ...notice,
          recipients: [reviewer.email],
          title: request,
          dedupeKey: `review:${reviewId}`,
        });
      }
    });
  },
};

export function requestReviews(tx: Tx, branchId: string): Promise<void> {
  return enqueue(tx, reviewRequestJob, { branchId }, { key: branchId });
}

import { z } from 'zod';
import { addComment, listThreads, resolveThread } from '@/server/proposals';
import { PROPOSAL, PROSE } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';

const PLACE = z.union([
  z.object({ fingerprint: text(200) }),
  z.object({ file: text(1000), line: z.int().min(1) }),
]);

const comment = spaceProcedure('proposal.comment').input(PROPOSAL);

export const threadsRouter = router({
  list: spaceProcedure('space.read')
    .input(PROPOSAL)
    .query(({ ctx, input }) => listThreads(ctx, input.number)),

  comment: comment
    .input(
      z.object({
        body: PROSE.min(1, 'must not be empty'),
        thread: text(64).optional(),
        place: PLACE.optional(),
      }),
    )
    .mutation(({ ctx, input }) => addComment(ctx, input)),

  resolve: comment
    .input(z.object({ thread: text(64), resolved: z.boolean() }))
    .mutation(({ ctx, input }) => resolveThread(ctx, input)),
});

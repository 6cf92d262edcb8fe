import { z } from 'zod';
import { duplicatesIn, duplicatesOnMain, listDuplicates } from '@/server/duplicates';
import { dismissAmong, withdrawDismissal } from '@/server/duplicates';
import { measureSoon } from '@/server/health';
import { assessmentOf } from '@/server/proposals';
import { PROPOSAL } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';

const PAIR = z.object({ paths: z.tuple([text(600), text(600)]) });
const REASON = text(1000).trim().min(1, 'must not be empty');

export const duplicatesRouter = router({
  list: spaceProcedure('space.read').query(({ ctx }) => listDuplicates(ctx)),

  /** With `number`, a pair that the proposal brings; else one on main. */
  dismiss: spaceProcedure('branch.write')
    .input(PAIR.extend({ reason: REASON, number: PROPOSAL.shape.number.optional() }))
    .mutation(async ({ ctx, input }) => {
      const proposed = input.number && (await assessmentOf(ctx, input.number)).change.after;
      const reported = proposed
        ? (await duplicatesIn(ctx.studio, proposed.model)).pairs[0]!
        : await duplicatesOnMain(ctx);
      await dismissAmong(ctx, reported, input);
      await measureSoon(ctx);
    }),

  restore: spaceProcedure('branch.write')
    .input(PAIR)
    .mutation(async ({ ctx, input }) => {
      await withdrawDismissal(ctx, input.paths);
      await measureSoon(ctx);
    }),
});

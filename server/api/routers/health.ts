import { z } from 'zod';
import * as health from '@/server/health';
import { assessmentOf } from '@/server/proposals';
import { PROPOSAL } from '../inputs';
import { router, spaceProcedure, studioProcedure, text } from '../trpc';

const read = spaceProcedure('space.read');

export const healthRouter = router({
  overview: studioProcedure('account.read').query(({ ctx }) => health.readOverview(ctx)),

  get: read
    .input(z.object({ limit: z.int().min(0).optional(), element: text(600).optional() }))
    .query(({ ctx, input }) => health.readHealth(ctx, input)),
  history: read.query(({ ctx }) => health.readHealthHistory(ctx)),
  types: spaceProcedure('data.read').query(({ ctx }) => health.readTypeHealth(ctx)),
  measure: read.mutation(({ ctx }) => health.measureNow(ctx)),

  /** Null while the proposal does not merge into a valid schema. */
  effect: read.input(PROPOSAL).query(async ({ ctx, input }) => {
    const { isSound, change } = await assessmentOf(ctx, input.number);
    return isSound ? health.effectOf(ctx, change) : null;
  }),
});

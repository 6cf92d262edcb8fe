import { z } from 'zod';
import { forgetLayout, LAYOUT, readLayout, saveLayout } from '@/server/layouts';
import { router, spaceProcedure } from '../trpc';

const onView = spaceProcedure('space.read').input(z.object({ view: z.string().max(10_000) }));

export const layoutsRouter = router({
  get: onView.query(({ ctx, input }) => readLayout(ctx, input.view)),

  save: onView
    .input(z.object({ layout: LAYOUT }))
    .mutation(({ ctx, input }) => saveLayout(ctx, input.view, input.layout)),

  forget: onView.mutation(({ ctx, input }) => forgetLayout(ctx, input.view)),
});

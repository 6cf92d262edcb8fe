import { z } from 'zod';
import { markRead, readInbox } from '@/server/notifications';
import { router, studioProcedure, text } from '../trpc';

export const notificationsRouter = router({
  inbox: studioProcedure('account.read')
    .input(z.object({ limit: z.int().min(1).max(1000).default(20) }))
    .query(({ ctx, input }) => readInbox(ctx, input.limit)),

  markRead: studioProcedure('account.write')
    .input(z.object({ id: text(100).optional() }))
    .mutation(({ ctx, input }) => markRead(ctx, input.id)),
});

import { z } from 'zod';
import {
  addWebhook,
  allowWebhookHost,
  listWebhookHosts,
  listWebhooks,
  pingWebhook,
  removeWebhook,
  removeWebhookHost,
} from '@/server/notifications';
import { router, spaceProcedure, studioProcedure, text } from '../trpc';

const manage = spaceProcedure('space.manage');
const admin = studioProcedure('studio.admin');
const WEBHOOK = z.object({ id: text(100) });
const HOST = z.object({ host: text(2000).trim() });

export const webhooksRouter = router({
  list: manage.query(({ ctx }) => listWebhooks(ctx)),
  add: manage
    .input(z.object({ url: text(2000) }))
    .mutation(({ ctx, input }) => addWebhook(ctx, input.url)),
  remove: manage.input(WEBHOOK).mutation(({ ctx, input }) => removeWebhook(ctx, input.id)),
  ping: manage.input(WEBHOOK).mutation(({ ctx, input }) => pingWebhook(ctx, input.id)),

  hosts: admin.query(({ ctx }) => listWebhookHosts(ctx.studio)),
  allowHost: admin.input(HOST).mutation(({ ctx, input }) => allowWebhookHost(ctx, input.host)),
  removeHost: admin.input(HOST).mutation(({ ctx, input }) => removeWebhookHost(ctx, input.host)),
});

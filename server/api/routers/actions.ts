import { z } from 'zod';
import * as actions from '@/server/actions';
import { BRANCH, IDEMPOTENCY_KEY, NAME, RECORD_ID } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';

const read = spaceProcedure('data.read').input(z.object({ branch: BRANCH.optional() }));

/** Each action names the roles that may run it, so the service asks the policy. */
const write = read.input(z.object({ idempotencyKey: IDEMPOTENCY_KEY.optional() }));

export const actionsRouter = router({
  list: read.query(({ ctx, input }) => actions.listActions(ctx, input.branch)),

  offer: read
    .input(z.object({ type: NAME, id: RECORD_ID }))
    .query(({ ctx, input }) => actions.offerActions(ctx, input)),

  candidates: read
    .input(z.object({ type: NAME, text: text(200).trim() }))
    .query(({ ctx, input }) => actions.findCandidates(ctx, input)),

  log: read
    .input(
      z.object({
        object: RECORD_ID.optional(),
        action: NAME.optional(),
        cursor: z.int32().optional(),
        limit: z.int().min(1).max(1000).default(20),
      }),
    )
    .query(({ ctx, input }) => actions.listInvocations(ctx, input)),

  invoke: write
    .input(
      z.object({
        action: NAME,
        target: RECORD_ID,
        parameters: z.array(z.tuple([NAME, z.unknown()])).default([]),
      }),
    )
    .mutation(({ ctx, input }) =>
      actions.invokeAction(ctx, { ...input, parameters: new Map(input.parameters) }),
    ),

  revert: write
    .input(z.object({ id: RECORD_ID }))
    .mutation(({ ctx, input }) => actions.revertInvocation(ctx, input)),

  webhookSecret: spaceProcedure('space.manage')
    .input(z.object({ rotate: z.boolean().default(false) }))
    .mutation(({ ctx, input }) => actions.revealWebhookSecret(ctx, input.rotate)),
});

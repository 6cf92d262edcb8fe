import { z } from 'zod';
import * as publish from '@/server/publish';
import { router, spaceProcedure, text } from '../trpc';

const VERSION = text(40);

const read = spaceProcedure('space.read');
const rollback = spaceProcedure('release.rollback').input(
  z.object({ version: VERSION.optional() }),
);

export const releasesRouter = router({
  status: read.query(({ ctx }) => publish.readStatus(ctx)),
  drift: read.query(({ ctx }) => publish.readDrift(ctx)),

  plan: read
    .input(z.object({ version: VERSION }))
    .query(({ ctx, input }) => publish.describeRelease(ctx, input.version)),

  compare: read
    .input(z.object({ from: VERSION, to: VERSION }))
    .query(({ ctx, input }) => publish.compareVersions(ctx, input)),

  retry: spaceProcedure('release.retry').mutation(({ ctx }) => publish.retryPublish(ctx)),

  repair: spaceProcedure('release.retry')
    .input(z.object({ store: text(200) }))
    .mutation(({ ctx, input }) => publish.repairStore(ctx, input.store)),

  previewRollback: rollback.query(({ ctx, input }) => publish.previewRollback(ctx, input.version)),

  rollback: rollback
    .input(
      z.object({
        reason: text(500).trim().min(1, 'must not be empty'),
        confirm: z.boolean().optional(),
      }),
    )
    .mutation(({ ctx, input }) => publish.rollBack(ctx, input)),

  purge: spaceProcedure('space.manage')
    .input(z.object({ version: VERSION }))
    .mutation(({ ctx, input }) => publish.purgeArchive(ctx, input.version)),
});

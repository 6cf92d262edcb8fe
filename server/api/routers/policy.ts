import { describePolicy } from '@/server/policy';
import { snapshotOf } from '@/server/schemas';
import { router, spaceProcedure } from '../trpc';

export const policyRouter = router({
  get: spaceProcedure('space.read').query(async ({ ctx }) =>
    describePolicy(ctx.studio, await snapshotOf(ctx)),
  ),
});

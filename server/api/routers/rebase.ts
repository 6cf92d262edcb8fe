import { z } from 'zod';
import { LARGEST_FILE } from '@/core/read';
import { previewRebase, rebaseBranch } from '@/server/branches';
import { BRANCH, COMMIT } from '../inputs';
import { spaceProcedure } from '../trpc';

const SIDE = z.enum(['ours', 'theirs']);

const RESOLUTION = z.union([
  z.object({ take: SIDE, except: z.array(z.string()).optional() }),
  z.object({ text: z.string().max(LARGEST_FILE) }),
]);

const REQUEST = z.object({
  branch: BRANCH,
  resolutions: z.record(z.string(), RESOLUTION).optional(),
  take: SIDE.optional(),
});

/** Part of the `branches` router. */
export const rebaseProcedures = {
  previewRebase: spaceProcedure('space.read')
    .input(REQUEST)
    .query(({ ctx, input }) => previewRebase(ctx, input)),

  rebase: spaceProcedure('branch.write')
    .input(REQUEST.extend({ seen: z.object({ head: COMMIT, main: COMMIT }).optional() }))
    .mutation(({ ctx, input }) => rebaseBranch(ctx, input)),
};

import { z } from 'zod';
import { commitChanges, commitRename, createBranch, deleteBranch } from '@/server/branches';
import { listBranches, readBranchFiles } from '@/server/branches';
import { BRANCH, COMMIT, FILE_CHANGES } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';
import { rebaseProcedures } from './rebase';

const ON_BRANCH = z.object({ branch: BRANCH });
const read = spaceProcedure('space.read');
const write = spaceProcedure('branch.write');

export const branchesRouter = router({
  list: read
    .input(z.object({ merged: z.boolean().default(false) }))
    .query(({ ctx, input }) => listBranches(ctx, input)),

  files: read
    .input(ON_BRANCH.extend({ at: z.enum(['head', 'base']).default('head') }))
    .query(({ ctx, input }) => readBranchFiles(ctx, input.branch, input.at)),

  create: write.input(z.object({ name: BRANCH })).mutation(async ({ ctx, input }) => {
    const { name, head } = await createBranch(ctx, input.name);
    return { name, head };
  }),

  commit: write
    .input(
      ON_BRANCH.extend({
        parent: COMMIT,
        message: text(10_000).trim().min(1, 'must say what the commit changes'),
        changes: FILE_CHANGES,
      }),
    )
    .mutation(({ ctx, input }) => commitChanges(ctx, input)),

  declareRename: write
    .input(ON_BRANCH.extend({ path: text(2000), from: text(1000) }))
    .mutation(({ ctx, input }) => commitRename(ctx, input)),

  ...rebaseProcedures,

  delete: write.input(ON_BRANCH).mutation(({ ctx, input }) => deleteBranch(ctx, input.branch)),
});

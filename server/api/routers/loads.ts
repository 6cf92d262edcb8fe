import { z } from 'zod';
import * as loading from '@/server/loading';
import { BRANCH } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';

const GROUP = z.object({ group: z.uuid() });
const FILES = z.object({
  files: z.array(loading.LOAD_REQUEST).min(1).max(500),
  isDryRun: z.boolean().default(false),
});
const SOURCE = z.object({
  name: text(200)
    .trim()
    .regex(/^[^/\\]+$/, 'must be a name, without a slash'),
  description: text(2000).optional(),
  interval: text(40).optional(),
  branch: BRANCH,
  mapping: loading.MAPPING,
});

const read = spaceProcedure('data.read');
const write = spaceProcedure('data.write');

export const loadsRouter = router({
  list: read.query(({ ctx }) => loading.listLoads(ctx)),
  targets: read.query(({ ctx }) => loading.listTargets(ctx)),
  group: read.input(GROUP).query(({ ctx, input }) => loading.describeGroup(ctx, input.group)),
  preview: write
    .input(loading.LOAD_REQUEST)
    .query(({ ctx, input }) => loading.previewLoad(ctx, input)),
  start: write.input(FILES).mutation(async ({ ctx, input }) => ({
    group: await loading.startLoads(ctx, input.files, input.isDryRun),
  })),
  cancel: write.input(GROUP).mutation(({ ctx, input }) => loading.cancelLoads(ctx, input.group)),
  resume: write.input(GROUP).mutation(({ ctx, input }) => loading.resumeLoads(ctx, input.group)),
  saveSource: spaceProcedure('branch.write')
    .input(SOURCE)
    .mutation(({ ctx, input }) => loading.saveSource(ctx, input)),
});

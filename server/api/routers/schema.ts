import { z } from 'zod';
import { ELEMENT_KINDS } from '@/core/model';
import { describeElement, listElements, previewChanges, publishedGraph } from '@/server/catalogue';
import { readHistory } from '@/server/history';
import { headOf } from '@/server/schemas';
import { BRANCH, FILE_CHANGES } from '../inputs';
import { router, spaceProcedure, text } from '../trpc';

const read = spaceProcedure('space.read');

export const schemaRouter = router({
  /** The newest commit of a branch, or of main. */
  head: read
    .input(z.object({ branch: BRANCH.optional() }))
    .query(({ ctx, input }) => headOf(ctx, input.branch)),

  graph: read.query(({ ctx }) => publishedGraph(ctx)),

  catalogue: read.query(({ ctx }) => listElements(ctx)),

  element: read
    .input(z.object({ name: text(1000), kind: z.enum(ELEMENT_KINDS).optional() }))
    .query(({ ctx, input }) => describeElement(ctx, input.name, input.kind)),

  history: read
    .input(z.object({ name: text(1000) }))
    .query(({ ctx, input }) => readHistory(ctx, input.name)),

  preview: read
    .input(z.object({ branch: BRANCH, changes: FILE_CHANGES }))
    .query(({ ctx, input }) => previewChanges(ctx, input.branch, input.changes)),
});

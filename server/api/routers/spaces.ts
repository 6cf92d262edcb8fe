import { z } from 'zod';
import { TIERS } from '@/core/model';
import { createSampleSpace } from '@/server/sample';
import { createSpace, deleteSpace, describeSpace, isAlone, listSpaces } from '@/server/spaces';
import { setArchived, updateSpace } from '@/server/spaces';
import { SOURCE_FILES } from '../inputs';
import { router, spaceProcedure, studioProcedure, text } from '../trpc';

const FACTS = z.object({
  name: text(200),
  description: text(1000).optional(),
  visibility: z.enum(['private', 'members']).optional(),
});

const manage = spaceProcedure('space.manage');

export const spacesRouter = router({
  list: studioProcedure('account.read').query(({ ctx }) => listSpaces(ctx)),

  isAlone: studioProcedure('account.read').query(({ ctx }) => isAlone(ctx)),

  get: spaceProcedure('space.read').query(({ ctx }) => describeSpace(ctx)),

  create: studioProcedure('space.create')
    .input(FACTS.extend({ tier: z.enum(TIERS).optional(), files: SOURCE_FILES.default([]) }))
    .mutation(async ({ ctx, input }) =>
      describeSpace({ ...ctx, space: await createSpace(ctx, input) }),
    ),

  createSample: studioProcedure('space.create')
    .input(FACTS)
    .mutation(async ({ ctx, input }) =>
      describeSpace({ ...ctx, space: await createSampleSpace(ctx, input) }),
    ),

  update: manage.input(FACTS.partial()).mutation(({ ctx, input }) => updateSpace(ctx, input)),

  archive: manage
    .input(z.object({ archived: z.boolean() }))
    .mutation(({ ctx, input }) => setArchived(ctx, input.archived)),

  delete: manage
    .input(z.object({ confirm: text(200) }))
    .mutation(({ ctx, input }) => deleteSpace(ctx, input.confirm)),
});

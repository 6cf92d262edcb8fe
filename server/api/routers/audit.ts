import { z } from 'zod';
import { AUDIT_FILTER, searchAudit } from '@/server/audit';
import { router, spaceProcedure, studioProcedure } from '../trpc';

const PAGE = AUDIT_FILTER.extend({
  /** The id that the page starts below. */
  cursor: z.int32().nullish(),
  limit: z.int().min(1).max(1000).default(50),
});

export const auditRouter = router({
  ofSpace: spaceProcedure('audit.read')
    .input(PAGE)
    .query(({ ctx, input }) => searchAudit(ctx.studio, { ...input, spaceId: ctx.space.id })),

  ofStudio: studioProcedure('studio.admin')
    .input(PAGE)
    .query(({ ctx, input }) => searchAudit(ctx.studio, input)),
});

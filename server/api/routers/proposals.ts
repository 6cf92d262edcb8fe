import { z } from 'zod';
import * as proposals from '@/server/proposals';
import { readStatus } from '@/server/publish';
import { BRANCH, PROPOSAL, PROSE } from '../inputs';
import { router, spaceProcedure, studioProcedure, text } from '../trpc';

const TITLE = text(200).trim().min(1, 'must not be empty');
const SEEN = text(64).optional();

const read = spaceProcedure('space.read').input(PROPOSAL);
const write = spaceProcedure('branch.write');

export const proposalsRouter = router({
  inbox: studioProcedure('account.read').query(({ ctx }) => proposals.readInbox(ctx)),

  list: spaceProcedure('space.read')
    .input(z.object({ filter: z.enum(proposals.PROPOSAL_FILTERS).default('open') }))
    .query(({ ctx, input }) => proposals.listProposals(ctx, input.filter)),

  get: read.query(({ ctx, input }) => proposals.viewProposal(ctx, input.number)),
  recheck: read.mutation(({ ctx, input }) => proposals.recheckProposal(ctx, input.number)),
  graph: read.query(({ ctx, input }) => proposals.readChangeGraph(ctx, input.number)),
  files: read.query(({ ctx, input }) => proposals.readChangedFiles(ctx, input.number)),
  plan: read.query(({ ctx, input }) => proposals.readPlan(ctx, input.number)),
  activity: read.query(({ ctx, input }) => proposals.listActivity(ctx, input.number)),
  sources: read
    .input(z.object({ fingerprint: text(200) }))
    .query(({ ctx, input }) => proposals.readEditSources(ctx, input.number, input.fingerprint)),

  open: write
    .input(
      z.object({
        branch: BRANCH,
        title: TITLE,
        description: PROSE.optional(),
        draft: z.boolean().optional(),
      }),
    )
    .mutation(async ({ ctx, input }) => ({ number: await proposals.openProposal(ctx, input) })),

  edit: write
    .input(PROPOSAL.extend({ title: TITLE.optional(), description: PROSE.optional() }))
    .mutation(({ ctx, input }) => proposals.editProposal(ctx, input)),

  move: write
    .input(PROPOSAL.extend({ move: z.enum(proposals.MOVES) }))
    .mutation(({ ctx, input }) => proposals.moveProposal(ctx, input.number, input.move)),

  cancelRehearsal: write
    .input(PROPOSAL)
    .mutation(({ ctx, input }) => proposals.cancelRehearsal(ctx, input.number)),

  review: spaceProcedure('proposal.review')
    .input(
      PROPOSAL.extend({
        verdict: z.enum(['approved', 'changes_requested', 'rejected']),
        body: PROSE.optional(),
        seen: SEEN,
      }),
    )
    .mutation(({ ctx, input }) => proposals.submitReview(ctx, input)),

  dismissReview: spaceProcedure('proposal.reject')
    .input(PROPOSAL.extend({ reviewer: text(254), reason: PROSE.min(1, 'must not be empty') }))
    .mutation(({ ctx, input }) => proposals.dismissReview(ctx, input)),

  merge: spaceProcedure('proposal.merge')
    .input(PROPOSAL.extend({ confirm: z.boolean().optional(), seen: SEEN }))
    .mutation(async ({ ctx, input }) => {
      const version = await proposals.mergeProposal(ctx, input);
      const { stores } = await readStatus(ctx);
      return { version, stores };
    }),
});

import { z } from 'zod';
import {
  acceptInvitation,
  createFirstAdmin,
  EMAIL,
  PASSWORD,
  PERSON_NAME,
  readInvitation,
  signInOptions,
} from '@/server/auth';
import { publicProcedure, router, text } from '../trpc';

const LINK = z.object({ token: text(200) });
const NEWCOMER = LINK.extend({ name: PERSON_NAME, password: PASSWORD });

/** What people need before they can sign in. Signing in itself is at `/api/auth`. */
export const authRouter = router({
  options: publicProcedure.query(({ ctx }) => signInOptions(ctx.studio)),

  setUp: publicProcedure
    .input(NEWCOMER.extend({ email: EMAIL }))
    .mutation(({ ctx, input }) => createFirstAdmin(ctx.studio, input)),

  invitation: publicProcedure
    .input(LINK)
    .query(({ ctx, input }) => readInvitation(ctx.studio, input.token)),

  acceptInvitation: publicProcedure
    .input(NEWCOMER)
    .mutation(({ ctx, input }) => acceptInvitation(ctx.studio, input)),
});

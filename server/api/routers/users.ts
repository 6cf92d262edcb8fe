import { z } from 'zod';
import {
  EMAIL,
  inviteUser,
  listUsers,
  PERSON_NAME,
  resetPassword,
  setAdmin,
  setDisabled,
} from '@/server/auth';
import { router, studioProcedure } from '../trpc';

const admin = studioProcedure('studio.admin');
const USER = z.object({ email: EMAIL });

export const usersRouter = router({
  list: admin.query(({ ctx }) => listUsers(ctx.studio)),

  invite: admin
    .input(
      USER.extend({
        name: PERSON_NAME.optional(),
        isAdmin: z.boolean().optional(),
        withToken: z.boolean().optional(),
      }),
    )
    .mutation(({ ctx, input }) => inviteUser(ctx, input)),

  resetPassword: admin.input(USER).mutation(({ ctx, input }) => resetPassword(ctx, input.email)),

  setDisabled: admin
    .input(USER.extend({ disabled: z.boolean() }))
    .mutation(({ ctx, input }) => setDisabled(ctx, input.email, input.disabled)),

  setAdmin: admin
    .input(USER.extend({ isAdmin: z.boolean() }))
    .mutation(({ ctx, input }) => setAdmin(ctx, input.email, input.isAdmin)),
});

import { z } from 'zod';
import { TOKEN_SCOPES } from '@/core/policy';
import {
  changePassword,
  issueOwnToken,
  listOwnTokens,
  PASSWORD,
  PERSON_NAME,
  readProfile,
  revokeOwnToken,
  updateProfile,
} from '@/server/auth';
import { router, studioProcedure, text } from '../trpc';

export const accountRouter = router({
  profile: studioProcedure('account.read').query(({ ctx }) => readProfile(ctx)),

  update: studioProcedure('account.write')
    .input(z.object({ name: PERSON_NAME, wantsMail: z.boolean() }).partial())
    .mutation(({ ctx, input }) => updateProfile(ctx, input)),

  changePassword: studioProcedure('account.tokens')
    .input(z.object({ current: z.string().max(128), next: PASSWORD }))
    .mutation(({ ctx, input }) => changePassword(ctx, input)),

  tokens: studioProcedure('account.tokens').query(({ ctx }) => listOwnTokens(ctx)),

  createToken: studioProcedure('account.tokens')
    .input(
      z.object({
        name: text(100).trim().min(1, 'must not be empty'),
        scope: z.enum(TOKEN_SCOPES),
        space: text(200).optional(),
        expiresInDays: z.int().min(1).max(3650).optional(),
      }),
    )
    .mutation(({ ctx, input }) => issueOwnToken(ctx, input)),

  revokeToken: studioProcedure('account.tokens')
    .input(z.object({ id: text(100) }))
    .mutation(({ ctx, input }) => revokeOwnToken(ctx, input.id)),
});

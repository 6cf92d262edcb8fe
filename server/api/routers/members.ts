import { z } from 'zod';
import { EMAIL } from '@/server/auth';
import { addMember, GRANTABLE, grantChoices, listMembers, removeMember } from '@/server/members';
import { router, spaceProcedure, text } from '../trpc';

const ROLE = z.enum(GRANTABLE, `must be one of ${GRANTABLE.join(', ')}`);
/** A folder, or the name of an Ontology. */
const PATH = text(1000);

export const membersRouter = router({
  list: spaceProcedure('space.read').query(({ ctx }) => listMembers(ctx)),

  choices: spaceProcedure('member.manage').query(({ ctx }) => grantChoices(ctx)),

  add: spaceProcedure('member.manage')
    .input(
      z.object({
        email: EMAIL,
        role: ROLE,
        path: PATH.default(''),
        invite: z.boolean().default(false),
      }),
    )
    .mutation(({ ctx, input }) => addMember(ctx, input)),

  remove: spaceProcedure('member.manage')
    .input(z.object({ email: EMAIL, role: ROLE.optional(), path: PATH.optional() }))
    .mutation(({ ctx, input }) => removeMember(ctx, input)),
});

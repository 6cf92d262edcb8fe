import { hashPassword } from 'better-auth/crypto';
import { recordAudit } from '@/server/audit';
import type { User } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Context, Studio } from '@/server/platform';
import { ACTIVE, insertUser, requireUser } from './accounts';
import type { NewUser } from './accounts';
import { issueInvitation } from './invitations';
import type { InvitationLink } from './invitations';
import { storePassword } from './passwords';
import { refuseInactive, statusOf, WITH_ARRIVAL } from './status';
import type { UserStatus } from './status';
import { createToken } from './tokens';

/** Creates an account with no invitation and no audit entry, as the sample does. */
export async function createUser(
  studio: Studio,
  { password, ...user }: NewUser & { password?: string },
): Promise<User> {
  const hash = password && (await hashPassword(password));
  const created = await insertUser(studio.db, user);
  if (hash) await storePassword(studio, created, hash);
  return created;
}

export interface UserSummary extends Pick<User, 'email' | 'name' | 'isAdmin' | 'createdAt'> {
  status: UserStatus;
}

export async function listUsers(studio: Studio): Promise<UserSummary[]> {
  const users = await studio.db.user.findMany({
    where: { isSample: false },
    include: WITH_ARRIVAL,
    orderBy: { email: 'asc' },
  });
  return users.map((user) => {
    const { email, name, isAdmin, createdAt } = user;
    return { email, name, isAdmin, createdAt, status: statusOf(user) };
  });
}

/** Someone who has not yet taken up their invitation can be invited again. */
export function inviteUser(
  context: Context,
  { withToken, ...input }: Omit<NewUser, 'isSample'> & { withToken?: boolean },
): Promise<InvitationLink & { email: string; token?: string }> {
  const { studio } = context;
  const { email, name, isAdmin } = input;
  return studio.transaction(async (tx) => {
    const known = await tx.user.findUnique({ where: { email }, include: { accounts: true } });
    if (known) refuseInactive(known);
    if (known?.accounts.length) {
      throw new StudioError(
        'CONFLICT',
        `\`${email}\` already has an account. For a forgotten password, make a reset link.`,
      );
    }
    const user = known
      ? await tx.user.update({ where: { email }, data: { name, isAdmin: isAdmin || undefined } })
      : await insertUser(tx, input);
    const details = { isAdmin: user.isAdmin };
    await recordAudit(tx, context, { action: 'user.invite', target: email, details });
    const invitation = { email, ...(await issueInvitation(studio, user.id)) };
    if (!withToken) return invitation;

    await recordAudit(tx, context, { action: 'token.create_for_user', target: email });
    const tokenName = `Issued by ${context.actor.email}`;
    return {
      ...invitation,
      token: await createToken(studio, { userId: user.id, name: tokenName }),
    };
  });
}

export function resetPassword(context: Context, email: string): Promise<InvitationLink> {
  const { studio } = context;
  return studio.transaction(async (tx) => {
    const user = await requireUser(studio, email);
    refuseInactive(user);
    await recordAudit(tx, context, { action: 'user.reset', target: email });
    return issueInvitation(studio, user.id);
  });
}

/** Makes a change to a user, unless it would leave no admin who can get in. */
function changeUser(
  context: Context,
  email: string,
  action: string,
  data: Partial<Pick<User, 'isAdmin' | 'disabledAt'>>,
): Promise<void> {
  const { studio } = context;
  const canGetIn = [{ accounts: { some: {} } }, { tokens: { some: { expiresAt: null } } }];
  const change = (): Promise<void> =>
    studio.transaction(async (tx) => {
      const { id: userId, isAdmin, isSample } = await requireUser(studio, email);
      if (isSample) throw new StudioError('CONFLICT', `\`${email}\` is a sample account.`);
      await tx.user.update({ where: { id: userId }, data });
      const admins = await tx.user.count({ where: { ...ACTIVE, isAdmin: true, OR: canGetIn } });
      if (isAdmin && admins === 0) {
        throw new StudioError(
          'CONFLICT',
          `\`${email}\` is the last admin who can sign in. Make someone else an admin first.`,
        );
      }
      if (data.disabledAt) {
        await tx.session.deleteMany({ where: { userId } });
        await tx.apiToken.deleteMany({ where: { userId } });
        await tx.invitation.deleteMany({ where: { userId } });
      }
      await recordAudit(tx, context, { action, target: email });
    });
  return studio.locks.exclusive('admins', change);
}

export function setDisabled(context: Context, email: string, disabled: boolean): Promise<void> {
  const disabledAt = disabled ? new Date() : null;
  return changeUser(context, email, disabled ? 'user.disable' : 'user.enable', { disabledAt });
}

export function setAdmin(context: Context, email: string, isAdmin: boolean): Promise<void> {
  return changeUser(context, email, isAdmin ? 'user.promote' : 'user.demote', { isAdmin });
}

import { hashPassword, verifyPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { recordAudit } from '@/server/audit';
import type { User } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Context, Studio } from '@/server/platform';
import { countAttempt, forgetAttempts } from './attempts';

/** better-auth's name for a password among a user's ways to sign in. */
export const PASSWORD_PROVIDER = 'credential';

export const PASSWORD = z
  .string()
  .min(10, 'must have at least 10 characters')
  .max(128, 'must have at most 128 characters');

/**
 * Also ends the user's sessions and links, which whoever knew the old password may hold.
 * It takes the hash, since hashing is too slow to do inside a transaction.
 */
export async function storePassword(
  studio: Studio,
  { id: userId, email }: Pick<User, 'id' | 'email'>,
  hash: string,
): Promise<void> {
  const key = { providerId: PASSWORD_PROVIDER, accountId: userId };
  await studio.db.account.upsert({
    where: { providerId_accountId: key },
    create: { ...key, userId, password: hash },
    update: { password: hash },
  });
  await studio.db.session.deleteMany({ where: { userId } });
  await studio.db.invitation.deleteMany({ where: { userId } });
  await forgetAttempts(studio, email);
}

export async function changePassword(
  context: Context,
  { current, next }: { current: string; next: string },
): Promise<void> {
  const { studio, actor } = context;
  await countAttempt(studio, actor.email);
  const account = await studio.db.account.findFirst({
    where: { userId: actor.id, providerId: PASSWORD_PROVIDER },
  });
  if (
    !account?.password ||
    !(await verifyPassword({ hash: account.password, password: current }))
  ) {
    throw new StudioError('BAD_REQUEST', 'The current password is not right.');
  }
  const hash = await hashPassword(next);
  await studio.transaction(async (tx) => {
    await storePassword(studio, actor, hash);
    await recordAudit(tx, context, { action: 'user.password', target: actor.email });
  });
}

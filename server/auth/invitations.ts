import { hashPassword } from 'better-auth/crypto';
import { recordAudit } from '@/server/audit';
import type { User } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { ACTIVE, actorOf } from './accounts';
import { storePassword } from './passwords';
import { DAY_MS, hashOf, newSecret } from './secret';

const LIFETIME_MS = 7 * DAY_MS;

export interface InvitationLink {
  link: string;
  expiresAt: Date;
}

/** Makes a link that sets the user's password, once. Their earlier links stop working. */
export async function issueInvitation(studio: Studio, userId: string): Promise<InvitationLink> {
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  await studio.db.invitation.deleteMany({ where: { userId } });
  await studio.db.invitation.create({ data: { hash: hashOf(secret), userId, expiresAt } });
  return { link: `${studio.url}/invite/${secret}`, expiresAt };
}

function spent(): StudioError {
  return new StudioError(
    'NOT_FOUND',
    'This link has been used, replaced or has expired. Ask an admin for a new one.',
  );
}

async function invitedUser(studio: Studio, secret: string): Promise<User> {
  const invitation = { hash: hashOf(secret), expiresAt: { gt: new Date() } };
  const user = await studio.db.user.findFirst({
    where: { ...ACTIVE, invitations: { some: invitation } },
  });
  if (!user) throw spent();
  return user;
}

export async function readInvitation(
  studio: Studio,
  secret: string,
): Promise<{ email: string; name: string; isReset: boolean }> {
  const { id, email, name } = await invitedUser(studio, secret);
  return { email, name, isReset: (await studio.db.account.count({ where: { userId: id } })) > 0 };
}

export async function acceptInvitation(
  studio: Studio,
  { token, name, password }: { token: string; name: string; password: string },
): Promise<void> {
  const user = await invitedUser(studio, token);
  const hash = await hashPassword(password);
  await studio.transaction(async (tx) => {
    // Of two requests with one link, only one deletes it.
    const { count } = await tx.invitation.deleteMany({ where: { hash: hashOf(token) } });
    if (count === 0) throw spent();
    await tx.user.update({ where: { id: user.id }, data: { name } });
    await storePassword(studio, user, hash);
    await recordAudit(
      tx,
      { actor: actorOf(user) },
      { action: 'user.password', target: user.email },
    );
  });
}

import { hashPassword } from 'better-auth/crypto';
import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { ACTIVE, actorOf, insertUser } from './accounts';
import { issueInvitation } from './invitations';
import { storePassword } from './passwords';
import { DAY_MS, hashOf, newSecret } from './secret';
import { createToken } from './tokens';

/** The domain is reserved, so this is nobody's address. */
export const BOOTSTRAP_EMAIL = 'admin@eom.invalid';

export async function needsSetup(studio: Studio): Promise<boolean> {
  return (await studio.db.user.count({ where: { isAdmin: true } })) === 0;
}

/** The way back in for whoever runs the server, when no admin can sign in. */
async function recoveryLink(studio: Studio, email: string): Promise<string> {
  const admin = await studio.db.user.findFirst({
    where: { ...ACTIVE, isAdmin: true, email: email.toLowerCase() },
  });
  if (!admin) throw new Error('EOM_RECOVER_ADMIN must be the email address of an active admin.');
  return studio.transaction(async (tx) => {
    await recordAudit(tx, {}, { action: 'user.reset', target: admin.email });
    return (await issueInvitation(studio, admin.id)).link;
  });
}

/** Returns the one-time link that an admin needs in order to get in, where one does. */
export async function prepareFirstAdmin(studio: Studio): Promise<string | undefined> {
  const { EOM_BOOTSTRAP_TOKEN: bootstrapToken, EOM_RECOVER_ADMIN: lockedOut } = studio.config;
  if (!(await needsSetup(studio))) return lockedOut && recoveryLink(studio, lockedOut);

  if (bootstrapToken) {
    await studio.transaction(async (tx) => {
      const admin = await insertUser(tx, { email: BOOTSTRAP_EMAIL, name: 'Admin', isAdmin: true });
      await createToken(studio, { userId: admin.id, name: 'Bootstrap token' }, bootstrapToken);
      await tx.invitation.deleteMany({ where: { userId: null } });
      await recordAudit(tx, {}, { action: 'studio.setup', target: admin.email });
    });
    return undefined;
  }
  const secret = newSecret();
  const expiresAt = new Date(Date.now() + DAY_MS);
  await studio.db.invitation.create({ data: { hash: hashOf(secret), expiresAt } });
  return `${studio.url}/setup?token=${secret}`;
}

export async function createFirstAdmin(
  studio: Studio,
  input: { token: string; email: string; name: string; password: string },
): Promise<void> {
  const refusal = new StudioError(
    'FORBIDDEN',
    'This set-up link has been used or has expired. Sign in, or restart the server for a new link.',
  );
  const link = { hash: hashOf(input.token), userId: null, expiresAt: { gt: new Date() } };
  if ((await studio.db.invitation.count({ where: link })) === 0) throw refusal;

  const hash = await hashPassword(input.password);
  await studio.transaction(async (tx) => {
    // Each start has printed a link. They are spent together, by one request.
    const { count } = await tx.invitation.deleteMany({ where: { userId: null } });
    if (count === 0 || !(await needsSetup(studio))) throw refusal;
    const admin = await insertUser(tx, { email: input.email, name: input.name, isAdmin: true });
    await storePassword(studio, admin, hash);
    await recordAudit(
      tx,
      { actor: actorOf(admin) },
      { action: 'studio.setup', target: admin.email },
    );
  });
}

import { recordAudit } from '@/server/audit';
import type { User } from '@/server/db';
import type { Context } from '@/server/platform';
import { PASSWORD_PROVIDER } from './passwords';

export interface Profile extends Pick<User, 'email' | 'name' | 'wantsMail'> {
  hasPassword: boolean;
  /** Whether the installation has a mail server. */
  canMail: boolean;
}

export async function readProfile({ studio, actor }: Context): Promise<Profile> {
  const { email, name, wantsMail, accounts } = await studio.db.user.findUniqueOrThrow({
    where: { id: actor.id },
    include: { accounts: { select: { providerId: true } } },
  });
  const hasPassword = accounts.some(({ providerId }) => providerId === PASSWORD_PROVIDER);
  return { email, name, wantsMail, hasPassword, canMail: Boolean(studio.config.EOM_SMTP_URL) };
}

export async function updateProfile(
  context: Context,
  data: Partial<Pick<User, 'name' | 'wantsMail'>>,
): Promise<void> {
  const { studio, actor } = context;
  await studio.transaction(async (tx) => {
    await tx.user.update({ where: { id: actor.id }, data });
    await recordAudit(tx, context, { action: 'user.update', target: actor.email, details: data });
  });
}

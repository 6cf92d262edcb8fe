import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { hashOf } from './secret';

export const MAX_ATTEMPTS = 10;
const WINDOW_MS = 5 * 60_000;

function auditLock(studio: Studio, email: string): Promise<void> {
  return studio.transaction(async (tx) => {
    const isAccount = (await tx.user.count({ where: { email } })) > 0;
    if (isAccount) await recordAudit(tx, {}, { action: 'user.lock', target: email });
  });
}

/**
 * Counts an attempt before its password is checked, so that attempts sent at once all count.
 * An address without an account is treated alike: the answer must not tell the two apart.
 */
export async function countAttempt(studio: Studio, email: string): Promise<void> {
  const { db } = studio;
  const emailHash = hashOf(email.toLowerCase());
  await db.passwordAttempts.deleteMany({ where: { resetsAt: { lte: new Date() } } });
  const { count, resetsAt } = await db.passwordAttempts.upsert({
    where: { emailHash },
    create: { emailHash, count: 1, resetsAt: new Date(Date.now() + WINDOW_MS) },
    update: { count: { increment: 1 } },
  });
  if (count <= MAX_ATTEMPTS) return;
  if (count === MAX_ATTEMPTS + 1) await auditLock(studio, email.toLowerCase());
  const minutes = Math.ceil((resetsAt.getTime() - Date.now()) / 60_000);
  throw new StudioError(
    'TOO_MANY_REQUESTS',
    `Too many wrong passwords. Try again in ${minutes} min, or ask an admin for a reset link.`,
  );
}

export async function forgetAttempts({ db }: Studio, email: string): Promise<void> {
  await db.passwordAttempts.deleteMany({ where: { emailHash: hashOf(email.toLowerCase()) } });
}

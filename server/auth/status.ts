import type { User } from '@/server/db';
import { StudioError } from '@/server/platform';

export type UserStatus = 'active' | 'invited' | 'disabled' | 'sample';

/** What `statusOf` needs included: whether they have a way to sign in, or have used a token. */
export const WITH_ARRIVAL = {
  _count: { select: { accounts: true, tokens: { where: { lastUsedAt: { not: null } } } } },
} as const;

export function statusOf(
  user: User & { _count: { accounts: number; tokens: number } },
): UserStatus {
  if (user.isSample) return 'sample';
  if (user.disabledAt) return 'disabled';
  return user._count.accounts + user._count.tokens > 0 ? 'active' : 'invited';
}

export function refuseInactive({ email, isSample, disabledAt }: User): void {
  if (isSample) throw new StudioError('CONFLICT', `\`${email}\` is a sample account.`);
  if (disabledAt) throw new StudioError('CONFLICT', `\`${email}\` is disabled. Enable it first.`);
}

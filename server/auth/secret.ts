import { createHash, randomBytes } from 'node:crypto';

export const DAY_MS = 86_400_000;

export function newSecret(): string {
  return randomBytes(32).toString('base64url');
}

/** Tokens and links are long and random, so a fast hash keeps them as safe as a slow one would. */
export function hashOf(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

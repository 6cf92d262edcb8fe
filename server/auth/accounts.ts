import { z } from 'zod';
import type { Tx, User } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Actor, Studio } from '@/server/platform';

export const EMAIL = z
  .string()
  .trim()
  .toLowerCase()
  .max(254)
  .pipe(z.email('must be an email address, such as ana@example.com'));

/** A name also goes into commits and mail, where a line break or an angle bracket has a meaning. */
export const PERSON_NAME = z
  .string()
  .trim()
  .min(1, 'must not be empty')
  .max(100)
  .regex(/^[^\p{Cc}\p{Cs}<>]*$/u, 'must not contain control characters or angle brackets');

/** The users who may sign in or use a token. */
export const ACTIVE = { disabledAt: null, isSample: false } as const;

export interface NewUser {
  email: string;
  /** The default is the part of the address before the `@`. */
  name?: string;
  isAdmin?: boolean;
  isSample?: boolean;
}

export function insertUser(tx: Tx, { email, name, isAdmin, isSample }: NewUser): Promise<User> {
  const address = EMAIL.parse(email);
  return tx.user.create({
    data: {
      email: address,
      name: name ?? address.slice(0, address.indexOf('@')),
      // An admin vouches for the address, which lets the OIDC provider's user of it sign in.
      emailVerified: true,
      isAdmin,
      isSample,
    },
  });
}

export async function requireUser(studio: Studio, email: string): Promise<User> {
  const user = await studio.db.user.findUnique({ where: { email } });
  if (user) return user;
  throw new StudioError(
    'NOT_FOUND',
    `Nobody has an account as \`${email}\`. An admin of the installation can invite them, on the Administration page or with \`eom user add\`.`,
  );
}

export function actorOf({ id, email, name, isAdmin }: User): Actor {
  return { id, email, name, isAdmin };
}

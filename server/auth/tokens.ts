import { recordAudit } from '@/server/audit';
import type { ApiToken, TokenScope } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Actor, Context, Studio } from '@/server/platform';
import { enterSpace } from '@/server/policy';
import { ACTIVE, actorOf } from './accounts';
import { DAY_MS, hashOf, newSecret } from './secret';

/** `lastUsedAt` is this coarse so that reading does not write on every request. */
const LAST_USED_STEP_MS = 10 * 60_000;

export interface NewToken {
  userId: string;
  name?: string;
  /** The default, `admin`, is all that its owner may do. */
  scope?: TokenScope;
  spaceId?: string;
  expiresAt?: Date;
}

/** Returns the token. Only its hash is kept. */
export async function createToken(
  studio: Studio,
  { name = 'API token', scope = 'admin', ...rest }: NewToken,
  secret = `eom_${newSecret()}`,
): Promise<string> {
  await studio.db.apiToken.create({ data: { ...rest, name, scope, hash: hashOf(secret) } });
  return secret;
}

export async function actorOfToken(
  { db, remember }: Studio,
  secret: string,
): Promise<Actor | undefined> {
  const hash = hashOf(secret);
  const token = await remember(`token ${hash}`, () =>
    db.apiToken.findFirst({ where: { hash, user: ACTIVE }, include: { user: true } }),
  );
  const now = new Date();
  if (!token || (token.expiresAt && token.expiresAt <= now)) return undefined;
  const { id, name, scope, spaceId, lastUsedAt } = token;
  if (now.getTime() - (lastUsedAt?.getTime() ?? 0) > LAST_USED_STEP_MS) {
    await db.apiToken.updateMany({ where: { id }, data: { lastUsedAt: now } });
  }
  return { ...actorOf(token.user), token: { id, name, scope, spaceId: spaceId ?? undefined } };
}

/** A token that could make another would outlive its own expiry, scope and revocation. */
function requireBrowser({ token }: Actor): void {
  if (token) {
    throw new StudioError('FORBIDDEN', 'A token cannot make tokens. Use the Account page.');
  }
}

export async function issueOwnToken(
  context: Context,
  input: { name: string; scope: TokenScope; space?: string; expiresInDays?: number },
): Promise<{ token: string }> {
  const { studio, actor } = context;
  requireBrowser(actor);
  const { name, scope, expiresInDays } = input;
  const entered = input.space ? await enterSpace(context, input.space, 'space.read') : undefined;
  const expiresAt = expiresInDays ? new Date(Date.now() + expiresInDays * DAY_MS) : undefined;
  return studio.transaction(async (tx) => {
    const details = { scope, expiresAt };
    await recordAudit(tx, entered ?? context, { action: 'token.create', target: name, details });
    const spaceId = entered?.space.id;
    return { token: await createToken(studio, { userId: actor.id, name, spaceId, ...details }) };
  });
}

export interface TokenSummary extends Pick<
  ApiToken,
  'id' | 'name' | 'scope' | 'expiresAt' | 'lastUsedAt' | 'createdAt'
> {
  space: string | null;
  isExpired: boolean;
}

export async function listOwnTokens({ studio, actor }: Context): Promise<TokenSummary[]> {
  const tokens = await studio.db.apiToken.findMany({
    where: { userId: actor.id },
    omit: { hash: true, userId: true, spaceId: true },
    include: { space: { select: { name: true } } },
    orderBy: { createdAt: 'desc' },
  });
  return tokens.map((token) => ({
    ...token,
    space: token.space?.name ?? null,
    isExpired: token.expiresAt !== null && token.expiresAt <= new Date(),
  }));
}

export async function revokeOwnToken({ studio, actor }: Context, id: string): Promise<void> {
  await studio.transaction(async (tx) => {
    const token = await tx.apiToken.findFirst({
      where: { id, userId: actor.id },
      include: { space: true },
    });
    if (!token) throw new StudioError('NOT_FOUND', 'You have no such token. It may be revoked.');
    await tx.apiToken.delete({ where: { id } });
    const space = token.space ?? undefined;
    await recordAudit(tx, { actor, space }, { action: 'token.revoke', target: token.name });
  });
}

import type { Auth, BetterAuthOptions } from 'better-auth';
import { prismaAdapter } from 'better-auth/adapters/prisma';
import { APIError } from 'better-auth/api';
import { betterAuth } from 'better-auth/minimal';
import { recordAudit } from '@/server/audit';
import type { Studio } from '@/server/platform';
import { ACTIVE, actorOf } from './accounts';
import { mayJoin, oidcPlugins } from './oidc';
import { DAY_MS } from './secret';

const SESSION_DAYS = 14;

/** The page's own origin, under whichever name the server was reached. */
function ownOrigins(request?: Request): string[] {
  const host = request && (request.headers.get('host') ?? new URL(request.url).host);
  return host && /^[\w.:[\]-]+$/.test(host) ? [`http://${host}`, `https://${host}`] : [];
}

function sessionHooks(studio: Studio): BetterAuthOptions['databaseHooks'] {
  const audit = (action: string, userId: string): Promise<void> =>
    studio.transaction(async (tx) => {
      const actor = actorOf(await tx.user.findUniqueOrThrow({ where: { id: userId } }));
      await recordAudit(tx, { actor }, { action, target: actor.email });
    });
  return {
    user: { create: { after: (user) => audit('user.join', user.id) } },
    account: {
      create: {
        // They came in through the provider, so their invitation must not still set a password.
        after: async ({ userId }) =>
          void (await studio.db.invitation.deleteMany({ where: { userId } })),
      },
    },
    session: {
      create: {
        async before({ userId }) {
          if ((await studio.db.user.count({ where: { ...ACTIVE, id: userId } })) > 0) return;
          throw new APIError('FORBIDDEN', {
            code: 'account_disabled',
            message: 'This account is disabled. Ask an admin to enable it.',
          });
        },
        async after({ userId }) {
          await studio.db.session.deleteMany({ where: { userId, expiresAt: { lt: new Date() } } });
          await audit('user.sign_in', userId);
        },
      },
    },
  };
}

/** better-auth checks passwords, speaks OIDC and keeps browser sessions. Accounts are made here. */
export function createSessions(studio: Studio, withProvider: boolean): Auth {
  return betterAuth<BetterAuthOptions>({
    baseURL: studio.url,
    secret: studio.secrets.keyFor('sessions'),
    database: prismaAdapter(studio.db, { provider: 'postgresql' }),
    telemetry: { enabled: false },
    logger: { log: (level, message) => studio.log[level === 'error' ? 'warn' : 'debug'](message) },
    trustedOrigins: ownOrigins,
    // Its limiter counts by network address, in one process. See `countAttempt`.
    rateLimit: { enabled: false },
    emailAndPassword: { enabled: true, disableSignUp: true },
    session: { expiresIn: (SESSION_DAYS * DAY_MS) / 1000, disableSessionRefresh: true },
    account: { encryptOAuthTokens: true },
    user: {
      validateUserInfo: ({ user, source }) =>
        source.action === 'create-user' && !mayJoin(studio.config, user)
          ? { error: 'not_invited' }
          : undefined,
    },
    plugins: withProvider ? oidcPlugins(studio.config) : [],
    databaseHooks: sessionHooks(studio),
    onAPIError: { errorURL: `${studio.url}/sign-in` },
    advanced: {
      // Cookies ignore ports, and two installations on one host must not sign each other out.
      cookiePrefix: `eom-${studio.secrets.keyFor('cookie name').slice(0, 8)}`,
      disableOriginCheck: false,
      database: { generateId: false },
    },
  });
}

import type { Auth as Sessions } from 'better-auth';
import { z } from 'zod';
import { HTTP_STATUS, StudioError } from '@/server/platform';
import type { Actor, Studio } from '@/server/platform';
import { ACTIVE, actorOf } from './accounts';
import { countAttempt, forgetAttempts } from './attempts';
import { needsSetup } from './first-admin';
import { actorOfToken } from './tokens';

export interface Auth {
  /** Answers `/api/auth/*`. */
  handle(request: Request): Promise<Response>;
  /** Who is calling, by Bearer token or session cookie. */
  authenticate(headers: Headers): Promise<Actor | undefined>;
}

const PASSWORD_SIGN_IN = 'POST /api/auth/sign-in/email';

/** better-auth has many more, which would change accounts without the audit log. */
const ENDPOINTS = new Set([
  PASSWORD_SIGN_IN,
  'POST /api/auth/sign-in/social',
  'GET /api/auth/callback/oidc',
  'POST /api/auth/sign-out',
]);

const CREDENTIALS = z.object({ email: z.string() });

async function signInByPassword(
  studio: Studio,
  sessions: Sessions,
  request: Request,
): Promise<Response> {
  const isJson = request.headers.get('content-type')?.startsWith('application/json');
  const body: unknown = isJson && (await request.clone().json().catch(String));
  const { data } = CREDENTIALS.safeParse(body);
  if (!data) throw new StudioError('BAD_REQUEST', 'Send `email` and `password` as JSON.');
  await countAttempt(studio, data.email);
  const response = await sessions.handler(request);
  if (response.ok) await forgetAttempts(studio, data.email);
  return response;
}

export function createAuth(studio: Studio): Auth {
  // Loaded on first use: a client with a token never needs it, and `studio.url` is known by then.
  let loading: Promise<Sessions> | undefined;
  const sessions = (): Promise<Sessions> =>
    (loading ??= import('./sessions').then(({ createSessions }) => createSessions(studio)));

  return {
    async handle(request) {
      const endpoint = `${request.method} ${new URL(request.url).pathname}`;
      try {
        if (!ENDPOINTS.has(endpoint)) throw new StudioError('NOT_FOUND', 'No such endpoint.');
        return endpoint === PASSWORD_SIGN_IN
          ? await signInByPassword(studio, await sessions(), request)
          : await (await sessions()).handler(request);
      } catch (error) {
        if (!(error instanceof StudioError)) throw error;
        const { code, message } = error;
        return Response.json({ code, message }, { status: HTTP_STATUS[code] });
      }
    },

    async authenticate(headers) {
      const token = /^Bearer +(\S+)$/i.exec(headers.get('authorization') ?? '')?.[1];
      if (token) return actorOfToken(studio, token);
      if (!headers.has('cookie')) return undefined;
      const session = await (await sessions()).api.getSession({ headers });
      if (!session) return undefined;
      const user = await studio.db.user.findFirst({ where: { ...ACTIVE, id: session.user.id } });
      return user ? actorOf(user) : undefined;
    },
  };
}

export interface SignInOptions {
  needsSetup: boolean;
  /** `origin` is where the provider sends people back to. */
  sso: { name: string; origin: string } | null;
}

export async function signInOptions(studio: Studio): Promise<SignInOptions> {
  const { EOM_OIDC_ISSUER: issuer, EOM_OIDC_NAME: name } = studio.config;
  return {
    needsSetup: await needsSetup(studio),
    sso: issuer ? { name, origin: new URL(studio.url).origin } : null,
  };
}

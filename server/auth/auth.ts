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

const CREDENTIALS = z.object({ email: z.string().regex(/^[^\0]*$/) });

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

async function signInByProvider(sessions: Sessions, request: Request): Promise<Response> {
  const response = await sessions.handler(request);
  if (response.status !== HTTP_STATUS.NOT_FOUND) return response;
  throw new StudioError(
    'SERVICE_UNAVAILABLE',
    'The sign-in provider did not answer. Try again, or have an admin check `EOM_OIDC_ISSUER`.',
  );
}

/** Loaded on first use: a client with a token never needs it. */
function lazySessions(studio: Studio, withProvider: boolean): () => Promise<Sessions> {
  let loading: Promise<Sessions> | undefined;
  return () =>
    (loading ??= import('./sessions').then((module) =>
      module.createSessions(studio, withProvider),
    ));
}

export function createAuth(studio: Studio): Auth {
  // They share their sessions. The second waits for the OIDC provider, whose outage stops only it.
  const sessions = lazySessions(studio, false);
  const providerSessions = lazySessions(studio, true);

  // better-auth has many more endpoints, which would change accounts without the audit log.
  async function answer(request: Request): Promise<Response> {
    switch (`${request.method} ${new URL(request.url).pathname}`) {
      case 'POST /api/auth/sign-in/email':
        return signInByPassword(studio, await sessions(), request);
      case 'POST /api/auth/sign-in/social':
        return signInByProvider(await providerSessions(), request);
      case 'GET /api/auth/callback/oidc':
        return (await providerSessions()).handler(request);
      case 'POST /api/auth/sign-out':
        return (await sessions()).handler(request);
      default:
        throw new StudioError('NOT_FOUND', 'No such endpoint.');
    }
  }

  return {
    async handle(request) {
      try {
        return await answer(request);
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

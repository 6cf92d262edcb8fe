import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import { version } from '@/package.json';
import { appRouter, findRoute, ROUTES } from '@/server/api';
import type { Auth } from '@/server/auth';
import { StudioError } from '@/server/platform';
import type { Actor, Studio } from '@/server/platform';

const TRPC_ENDPOINT = '/api/trpc';
const MAX_BODY_BYTES = 64 * 2 ** 20;
const MAX_ANONYMOUS_BODY_BYTES = 64 * 2 ** 10;

export interface ApiCall {
  method: string;
  url: URL;
  headers: Headers;
  /** The body is not read until its limit is known. */
  request(maxBodyBytes: number): Request;
}

function answerProcedure(
  studio: Studio,
  actor: Actor | undefined,
  call: ApiCall,
): Promise<Response> {
  return fetchRequestHandler({
    endpoint: TRPC_ENDPOINT,
    router: appRouter,
    req: call.request(actor ? MAX_BODY_BYTES : MAX_ANONYMOUS_BODY_BYTES),
    // Queries carry file lists and search text, which do not belong in a URL.
    allowMethodOverride: true,
    allowBatching: false,
    createContext: () => ({ studio, actor }),
    onError({ error, path }) {
      if (error.code !== 'INTERNAL_SERVER_ERROR') return;
      studio.log.error({ err: error.cause ?? error, procedure: path }, 'A procedure failed');
    },
  });
}

export async function answerApi(studio: Studio, auth: Auth, call: ApiCall): Promise<Response> {
  const { pathname } = call.url;
  if (pathname === '/api/health') return Response.json({ status: 'ok', version });
  if (pathname.startsWith('/api/auth/')) return auth.handle(call.request(MAX_ANONYMOUS_BODY_BYTES));

  const actor = await auth.authenticate(call.headers);
  if (pathname.startsWith(`${TRPC_ENDPOINT}/`)) return answerProcedure(studio, actor, call);
  if (!actor) throw new StudioError('UNAUTHORIZED', 'Sign in, or send a valid API token.');

  const found = findRoute(ROUTES, call.method, pathname);
  if (!found) throw new StudioError('NOT_FOUND', `There is no ${call.method} ${pathname}.`);
  const request = call.request(found.route.maxBodyBytes ?? MAX_BODY_BYTES);
  return found.route.handle({ studio, actor }, request, found.params);
}

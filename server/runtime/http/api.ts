import { fetchRequestHandler } from '@trpc/server/adapters/fetch';
import type { Logger } from 'pino';
import { appRouter, findRoute, ROUTES } from '@/server/api';
import type { Auth } from '@/server/auth';
import { requireDiskSpace, StudioError } from '@/server/platform';
import type { Actor, Studio } from '@/server/platform';
import { authorize } from '@/server/policy';
import type { Metrics } from './metrics';
import { RateLimit } from './rate-limit';
import { readiness } from './readiness';

const TRPC_ENDPOINT = '/api/trpc';
const MAX_BODY_BYTES = 64 * 2 ** 20;
const MAX_ANONYMOUS_BODY_BYTES = 64 * 2 ** 10;
const ANONYMOUS_REQUESTS_PER_MINUTE = 3000;

export interface ApiCall {
  method: string;
  url: URL;
  headers: Headers;
  address: string;
  /** It names the request's id in each line. */
  log: Logger;
  /** The body is not read until its limit is known. */
  request(maxBodyBytes: number): Request;
  /** Tells the log and the metrics what was called. */
  nameRoute(route: string): void;
}

function answerProcedure(
  studio: Studio,
  actor: Actor | undefined,
  call: ApiCall,
): Promise<Response> {
  const procedure = call.url.pathname.slice(TRPC_ENDPOINT.length + 1);
  if (Object.hasOwn(appRouter._def.procedures, procedure)) call.nameRoute(procedure);
  return fetchRequestHandler({
    endpoint: TRPC_ENDPOINT,
    router: appRouter,
    req: call.request(actor ? MAX_BODY_BYTES : MAX_ANONYMOUS_BODY_BYTES),
    // Queries carry file lists and search text, which do not belong in a URL.
    allowMethodOverride: true,
    allowBatching: false,
    createContext: () => ({ studio, actor }),
    onError({ error }) {
      if (error.code !== 'INTERNAL_SERVER_ERROR') return;
      call.log.error({ err: error.cause ?? error, procedure }, 'A procedure failed');
    },
  });
}

export function createApi(
  studio: Studio,
  auth: Auth,
  metrics: Metrics,
): (call: ApiCall) => Promise<Response> {
  const callers = new RateLimit(studio.config.EOM_RATE_LIMIT);
  const strangers = new RateLimit(ANONYMOUS_REQUESTS_PER_MINUTE);

  return async (call) => {
    const { pathname } = call.url;
    if (pathname === '/api/health') {
      call.nameRoute(pathname);
      return readiness(studio);
    }
    const isSignIn = pathname.startsWith('/api/auth/');
    const actor = isSignIn ? undefined : await auth.authenticate(call.headers);
    if (actor) callers.count(actor.token?.id ?? actor.id);
    else strangers.count(call.address);

    if (isSignIn) {
      call.nameRoute('/api/auth');
      return auth.handle(call.request(MAX_ANONYMOUS_BODY_BYTES));
    }
    if (pathname.startsWith(`${TRPC_ENDPOINT}/`)) return answerProcedure(studio, actor, call);
    if (!actor) throw new StudioError('UNAUTHORIZED', 'Sign in, or send a valid API token.');
    if (pathname === '/api/metrics') {
      call.nameRoute(pathname);
      await authorize({ studio, actor }, 'studio.admin');
      return metrics.render();
    }

    const found = findRoute(ROUTES, call.method, pathname);
    if (!found) throw new StudioError('NOT_FOUND', `There is no ${call.method} ${pathname}.`);
    call.nameRoute(`${call.method} ${found.route.path}`);
    if (call.method !== 'GET') await requireDiskSpace(studio);
    const request = call.request(found.route.maxBodyBytes ?? MAX_BODY_BYTES);
    return found.route.handle({ studio, actor }, request, found.params);
  };
}

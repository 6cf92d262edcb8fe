import { randomUUID } from 'node:crypto';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Logger } from 'pino';
import type { Auth } from '@/server/auth';
import { errorForCaller, HTTP_STATUS, StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { createApi } from './api';
import type { ApiCall } from './api';
import { createMetrics } from './metrics';
import type { Pages } from './pages';
import { API_HEADERS, requireSameOrigin, SECURITY_HEADERS } from './security';
import { headersOf, send, toRequest } from './web';

/** The ways in, and the code that their pages need. */
const PUBLIC_PAGES = /^\/(sign-in|setup|invite\/[\w-]+|icon\.svg|favicon\.ico|_next\/static\/.+)$/;

type Trace = Pick<ApiCall, 'log' | 'nameRoute'>;

function errorResponse(log: Logger, thrown: unknown): Response {
  const error =
    thrown instanceof URIError
      ? new StudioError('BAD_REQUEST', 'Malformed URL.')
      : errorForCaller(thrown);
  const { code, message, details } = error;
  if (code === 'INTERNAL_SERVER_ERROR') log.error({ err: thrown }, 'A request failed');
  const headers = details?.retryAfter ? { 'retry-after': String(details.retryAfter) } : undefined;
  return Response.json(
    { error: { code, message, details } },
    { status: HTTP_STATUS[code], headers },
  );
}

function redirectToSignIn(url: URL, outgoing: ServerResponse): void {
  url.searchParams.delete('_rsc');
  const next = url.pathname + url.search;
  const query = next === '/' ? '' : `?${new URLSearchParams({ next })}`;
  outgoing.writeHead(307, { location: `/sign-in${query}` }).end();
}

/**
 * The API is answered here and not by Next.js route handlers: those are bundled apart from this
 * process's studio, cannot stream a large upload, and would not exist without a build of the pages.
 */
export function createHandler(studio: Studio, auth: Auth, pages: Pages): RequestListener {
  const metrics = createMetrics(studio);
  const answerApi = createApi(studio, auth, metrics);

  /** The path is never logged: a set-up or invitation link is a secret. */
  function traceOf({ method, headers }: IncomingMessage, outgoing: ServerResponse): Trace {
    const given = String(headers['x-request-id'] ?? '');
    const requestId = /^[\w-]{8,64}$/.test(given) ? given : randomUUID();
    const log = studio.log.child({ requestId });
    const startedAt = performance.now();
    let route = 'other';
    outgoing.setHeader('x-request-id', requestId).on('close', () => {
      const ms = performance.now() - startedAt;
      metrics.observe(route, outgoing.statusCode, ms / 1000);
      log.info({ method, route, status: outgoing.statusCode, ms: Math.round(ms) }, 'Request');
    });
    return { log, nameRoute: (name) => (route = name) };
  }

  async function handle(
    incoming: IncomingMessage,
    outgoing: ServerResponse,
    trace: Trace,
  ): Promise<void> {
    const { method = 'GET', url: target = '' } = incoming;
    if (!target.startsWith('/')) throw new URIError(target);
    const url = new URL(studio.url + target);
    const headers = headersOf(incoming);
    outgoing.setHeaders(new Headers(SECURITY_HEADERS));
    requireSameOrigin(method, headers, studio.url);

    if (url.pathname.startsWith('/api/')) {
      const left = new AbortController();
      outgoing.on('close', () => outgoing.writableFinished || left.abort());
      outgoing.setHeaders(new Headers(API_HEADERS));
      const request = (maxBodyBytes: number): Request =>
        toRequest(incoming, { url, headers, signal: left.signal }, maxBodyBytes);
      const address = incoming.socket.remoteAddress ?? '';
      return send(outgoing, await answerApi({ method, url, headers, address, request, ...trace }));
    }

    trace.nameRoute('page');
    const isAdmitted = PUBLIC_PAGES.test(url.pathname) || (await auth.authenticate(headers));
    return isAdmitted ? pages.handle(incoming, outgoing) : redirectToSignIn(url, outgoing);
  }

  return (incoming, outgoing) => {
    const trace = traceOf(incoming, outgoing);
    handle(incoming, outgoing, trace)
      .catch((error: unknown) => {
        const response = errorResponse(trace.log, error);
        return outgoing.headersSent ? void outgoing.destroy() : send(outgoing, response);
      })
      .catch(() => outgoing.destroy());
  };
}

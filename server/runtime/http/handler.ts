import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import type { Auth } from '@/server/auth';
import { HTTP_STATUS, StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { answerApi } from './api';
import type { Pages } from './pages';
import { API_HEADERS, requireSameOrigin, SECURITY_HEADERS } from './security';
import { headersOf, send, toRequest } from './web';

/** The ways in, and the code that their pages need. */
const PUBLIC_PAGES = /^\/(sign-in|setup|invite\/[\w-]+|icon\.svg|favicon\.ico|_next\/static\/.+)$/;

function errorResponse(studio: Studio, thrown: unknown): Response {
  let error = new StudioError(
    'INTERNAL_SERVER_ERROR',
    'Something went wrong on the server. Its log has the cause.',
  );
  if (thrown instanceof StudioError) error = thrown;
  else if (thrown instanceof URIError) error = new StudioError('BAD_REQUEST', 'Malformed URL.');
  else studio.log.error({ err: thrown }, 'A request failed');
  const { code, message, details } = error;
  return Response.json({ error: { code, message, details } }, { status: HTTP_STATUS[code] });
}

/**
 * The API is answered here and not by Next.js route handlers: those are bundled apart from this
 * process's studio, cannot stream a large upload, and would not exist without a build of the pages.
 */
export function createHandler(studio: Studio, auth: Auth, pages: Pages): RequestListener {
  async function handle(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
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
      return send(outgoing, await answerApi(studio, auth, { method, url, headers, request }));
    }

    if (PUBLIC_PAGES.test(url.pathname) || (await auth.authenticate(headers))) {
      return pages.handle(incoming, outgoing);
    }
    url.searchParams.delete('_rsc');
    const next = url.pathname + url.search;
    const query = next === '/' ? '' : `?${new URLSearchParams({ next })}`;
    outgoing.writeHead(307, { location: `/sign-in${query}` }).end();
  }

  return (incoming, outgoing) => {
    handle(incoming, outgoing)
      .catch((error: unknown) => {
        const response = errorResponse(studio, error);
        return outgoing.headersSent ? void outgoing.destroy() : send(outgoing, response);
      })
      .catch(() => outgoing.destroy());
  };
}

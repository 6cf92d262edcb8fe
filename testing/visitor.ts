import { once } from 'node:events';
import { createServer } from 'node:http';
import type { RequestListener } from 'node:http';
import { createTRPCClient, httpLink } from '@trpc/client';
import type { AppRouter } from '@/server/api';
import { apiClient } from './api';
import { uniqueName } from './falkordb';
import type { TestStudio } from './studio';

export const PASSWORD = 'a long test password';

/** A browser without pages: it keeps cookies, and follows no redirect by itself. */
export function visitor(url: string) {
  const cookies = new Map<string, string>();
  async function request(target: string, init: RequestInit = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const headers = { cookie, origin: url, 'content-type': 'application/json', ...init.headers };
    const response = await fetch(new URL(target, url), { ...init, headers, redirect: 'manual' });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      cookies.set(name, value);
    }
    return response;
  }
  const post = (path: string, body: object) =>
    request(`/api/auth/${path}`, { method: 'POST', body: JSON.stringify(body) });
  const link = httpLink({ url: '/api/trpc', methodOverride: 'POST', fetch: request });
  return {
    request,
    post,
    signIn: (email: string, password = PASSWORD) => post('sign-in/email', { email, password }),
    api: createTRPCClient<AppRouter>({ links: [link] }),
  };
}

export function acceptLink(url: string, link: string, password = PASSWORD) {
  const token = link.split('/').at(-1);
  return apiClient(url).auth.acceptInvitation.mutate({ token, name: 'Ana', password });
}

/** Someone who has taken up an invitation, and signed in. */
export async function signedIn({ admin, url }: TestStudio) {
  const email = `${uniqueName('ana')}@example.com`;
  await acceptLink(url, (await admin.api.users.invite.mutate({ email })).link);
  const browser = visitor(url);
  await browser.signIn(email);
  return { email, ...browser };
}

/** Another party's HTTP server, on loopback. */
export async function listenOnLoopback(listener?: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const host = `127.0.0.1:${server.address().port}`;
  return { server, host, url: `http://${host}`, close: () => server.close().closeAllConnections() };
}

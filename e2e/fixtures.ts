import { randomBytes } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { expect, test as base } from '@playwright/test';
import type { Page } from '@playwright/test';
import { apiClient, fileList } from '@/testing/api';
import type { Files } from '@/testing/api';
import { tempFolder } from '@/testing/cli';
import { startServerProcess } from '@/testing/server-process';
import type { ServerProcess } from '@/testing/server-process';

export { expect };

export const PASSWORD = 'a long test password';

export function unique(prefix: string) {
  return `${prefix}-${randomBytes(3).toString('hex')}`;
}

/** A new account, whose `api` acts as that person. */
export async function addPerson(server: ServerProcess, name: string, isAdmin = false) {
  const email = `${unique(name.split(' ')[0].toLowerCase())}@example.com`;
  const { link, token } = await server.api.users.invite.mutate({ email, isAdmin, withToken: true });
  const invitation = { token: link.split('/').at(-1), name, password: PASSWORD };
  await apiClient(server.url).auth.acceptInvitation.mutate(invitation);
  return { name, email, token, api: apiClient(server.url, token) };
}

export type Person = Awaited<ReturnType<typeof addPerson>>;

/** The page is left first: finding itself signed out, it would go to the sign-in page. */
export async function signOut(page: Page) {
  await page.goto('about:blank');
  await page.context().clearCookies();
}

export async function signIn(page: Page, server: ServerProcess, { email }: Person) {
  await signOut(page);
  const response = await page.request.post(`${server.url}/api/auth/sign-in/email`, {
    data: { email, password: PASSWORD },
    headers: { origin: server.url },
  });
  expect(response.ok()).toBe(true);
}

/** A new Space of that person's. Returns its name. */
export async function addSpace({ api }: Person, files: Files, tier?: string) {
  const name = unique('space');
  await api.spaces.create.mutate({ name, files: fileList(files), tier });
  return name;
}

/** By all of axe's rules, unless some are named. A violation fails the test, which still goes on. */
export async function expectAccessible(page: Page, rules?: string[]) {
  // These pages have no frames, and axe would else open a further page to sum its results up.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect
    .soft(
      serious.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
      page.url(),
    )
    .toEqual([]);
}

export const test = base.extend<{ me: Person; watch: void }, { server: ServerProcess }>({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
    async ({}, use) => {
      const server = await startServerProcess(tempFolder());
      await use(server);
      await server.stop();
    },
    { scope: 'worker', timeout: 240_000 },
  ],

  baseURL: ({ server }, use) => use(server.url),

  /** A new admin of the installation, signed in on `page`. */
  me: async ({ server, page }, use) => {
    const me = await addPerson(server, 'Ada Author', true);
    await signIn(page, server, me);
    await use(me);
  },

  /** Every test also fails on an error in the console, or a request to another host. */
  watch: [
    async ({ context }, use) => {
      const faults: string[] = [];
      // The browser itself logs each refusal by the API, and each request that a stop cuts off.
      const isExpected = (text: string) =>
        /Failed to load resource.*(status of 4|net::)/.test(text);
      context.on('console', (message) => {
        if (message.type() === 'error' && !isExpected(message.text())) faults.push(message.text());
      });
      context.on('weberror', (error) => faults.push(String(error.error().stack)));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && hostname !== '127.0.0.1') faults.push(request.url());
      });
      await use();
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

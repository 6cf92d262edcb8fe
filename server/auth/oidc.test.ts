import Provider from 'oidc-provider';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { listenOnLoopback, visitor } from '@/testing/visitor';

let running: TestStudio;
let issuer: Awaited<ReturnType<typeof listenOnLoopback>>;

beforeAll(async () => {
  issuer = await listenOnLoopback();
  running = await startTestStudio({
    EOM_FALKORDB_URL: 'off',
    EOM_OIDC_ISSUER: issuer.url,
    EOM_OIDC_CLIENT_ID: 'eom',
    EOM_OIDC_CLIENT_SECRET: 'client secret',
    EOM_OIDC_DOMAINS: 'staff.example.com',
  });
  const redirect_uris = [`${running.url}/api/auth/callback/oidc`];
  const provider = new Provider(issuer.url, {
    clients: [{ client_id: 'eom', client_secret: 'client secret', redirect_uris }],
    claims: { email: ['email', 'email_verified'], profile: ['name'] },
    findAccount: (_context, login) => ({
      accountId: login,
      claims: () => ({
        sub: login,
        email: login.replace('unverified ', ''),
        email_verified: !login.startsWith('unverified '),
        name: 'Zoë Okafor',
      }),
    }),
  });
  issuer.server.on('request', provider.callback());
});

afterAll(async () => {
  await running.stop();
  issuer.close();
});

/** Goes through the provider's login and consent forms, to where the studio then sends the browser. */
async function signInAs(login: string) {
  const { post, request, api } = visitor(running.url);
  const start = await post('sign-in/social', { provider: 'oidc', callbackURL: '/account' });
  let url = new URL((await start.json()).url);
  while (url.origin === issuer.url || url.pathname.startsWith('/api/')) {
    let response = await request(url.href);
    if (response.ok) {
      const prompt = /name="prompt" value="(\w+)"/.exec(await response.text())[1];
      response = await request(url.href, {
        method: 'POST',
        headers: { 'content-type': 'application/x-www-form-urlencoded' },
        body: new URLSearchParams({ prompt, login, password: 'any' }),
      });
    }
    expect(response.headers.has('location'), `${url} answered ${response.status}`).toBe(true);
    url = new URL(response.headers.get('location'), url);
  }
  const status = await api.studio.status.query().catch(() => undefined);
  return { path: url.pathname, error: url.searchParams.get('error'), user: status?.user };
}

test('a provider that is down is named, and works once it is back', async () => {
  const [provider] = issuer.server.listeners('request');
  issuer.server
    .removeAllListeners('request')
    .on('request', (_, reply) => reply.writeHead(503).end());
  const response = await visitor(running.url).post('sign-in/social', { provider: 'oidc' });
  expect((await response.json()).message).toContain('EOM_OIDC_ISSUER');

  issuer.server.removeAllListeners('request').on('request', provider);
  expect((await signInAs('early@staff.example.com')).path).toBe('/account');
});

test('an invited person signs in, until the account is disabled', async () => {
  const email = 'ana@example.com';
  await running.admin.api.users.invite.mutate({ email });
  expect(await signInAs(email)).toMatchObject({ path: '/account', user: { email } });
  expect(await running.studio.db.invitation.count({ where: { user: { email } } })).toBe(0);

  await running.admin.api.users.setDisabled.mutate({ email, disabled: true });
  expect(await signInAs(email)).toEqual({ path: '/sign-in', error: 'account_disabled' });
});

test('only a listed domain joins without an invitation', async () => {
  const { user } = await signInAs('zoe@staff.example.com');
  expect(user).toMatchObject({ name: 'Zoë Okafor', isAdmin: false });
  expect(await signInAs('eve@example.com')).toEqual({ path: '/sign-in', error: 'not_invited' });
});

test('an address that the provider has not verified gets no account, and takes over none', async () => {
  await running.admin.api.users.invite.mutate({ email: 'ben@example.com' });
  expect(await signInAs('unverified ben@example.com')).toEqual({
    path: '/sign-in',
    error: 'account_not_linked',
  });
  expect((await signInAs('unverified new@staff.example.com')).error).toBe('not_invited');
});

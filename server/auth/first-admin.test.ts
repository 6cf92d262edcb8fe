import { afterAll, beforeAll, expect, test } from 'vitest';
import { apiClient } from '@/testing/api';
import { startTestStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { acceptLink, PASSWORD, visitor } from '@/testing/visitor';
import { prepareFirstAdmin } from './first-admin';

const EMAIL = 'ana@example.com';

let running: TestStudio;
beforeAll(async () => {
  running = await startTestStudio({
    EOM_BOOTSTRAP_TOKEN: '',
    EOM_FALKORDB_URL: 'off',
    EOM_PUBLIC_URL: 'https://eom.example.com',
  });
});
afterAll(() => running.stop());

test('the set-up link makes one admin, who cannot lock everyone out and can be let back in', async () => {
  const { auth } = apiClient(running.url);
  const token = new URL(running.setupLink).searchParams.get('token');
  const ana = { email: EMAIL, name: 'Ana', password: PASSWORD };
  expect(await auth.options.query()).toEqual({ needsSetup: true, sso: null });
  await expect(auth.setUp.mutate({ ...ana, token: 'a guess' })).rejects.toThrow('set-up link');

  const twice = await Promise.allSettled([1, 2].map(() => auth.setUp.mutate({ ...ana, token })));
  expect(twice.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await prepareFirstAdmin(running.studio)).toBeUndefined();

  const { api, signIn } = visitor(running.url);
  expect((await signIn(EMAIL)).headers.get('set-cookie')).toMatch(/^__Secure-.*; Secure/);
  await api.users.invite.mutate({ email: 'never-came@example.com', isAdmin: true });
  await expect(api.users.setAdmin.mutate({ email: EMAIL, isAdmin: false })).rejects.toThrow('last');
  await expect(api.users.setDisabled.mutate({ email: EMAIL, disabled: true })).rejects.toThrow(
    'last',
  );

  running.studio.config.EOM_RECOVER_ADMIN = EMAIL;
  await acceptLink(running.url, await prepareFirstAdmin(running.studio), 'a new long password');
  expect((await signIn(EMAIL, 'a new long password')).status).toBe(200);
});

import { beforeAll, expect, test } from 'vitest';
import { apiClient } from '@/testing/api';
import { uniqueName } from '@/testing/falkordb';
import { sharedStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { acceptLink, PASSWORD, signedIn, visitor } from '@/testing/visitor';
import { MAX_ATTEMPTS } from './attempts';
import { createUser } from './users';

let running: TestStudio;
beforeAll(async () => void (running = await sharedStudio()));

const newEmail = () => `${uniqueName('ben')}@example.com`;
const SIGNED_OUT = { data: { code: 'UNAUTHORIZED' } };

test('an invitation sets a password once, and the session ends at sign-out', async () => {
  const email = newEmail();
  const { link } = await running.admin.api.users.invite.mutate({ email: email.toUpperCase() });
  await expect(acceptLink(running.url, link, 'short')).rejects.toThrow('at least 10');
  await acceptLink(running.url, link);
  await expect(acceptLink(running.url, link)).rejects.toThrow('has been used');

  const browser = visitor(running.url);
  expect((await browser.signIn(email, 'not the password')).status).toBe(401);
  const response = await browser.signIn(email.toUpperCase());
  expect(response.headers.get('set-cookie')).toMatch(/HttpOnly; SameSite=Lax/);
  expect((await browser.api.studio.status.query()).user).toMatchObject({ email, isAdmin: false });

  await browser.post('sign-out', {});
  const cookie = response.headers.get('set-cookie').split(';')[0];
  expect((await browser.request('/api/events', { headers: { cookie } })).status).toBe(401);
});

test('a link that has expired or been replaced is refused', async () => {
  const email = newEmail();
  const first = await running.admin.api.users.invite.mutate({ email });
  const second = await running.admin.api.users.invite.mutate({ email });
  await expect(acceptLink(running.url, first.link)).rejects.toThrow('replaced');
  await running.studio.db.invitation.updateMany({
    where: { user: { email } },
    data: { expiresAt: new Date(0) },
  });
  await expect(acceptLink(running.url, second.link)).rejects.toThrow('expired');
});

test('nobody can sign up, and an odd sign-in is refused as bad input', async () => {
  const browser = visitor(running.url);
  const signUp = { email: newEmail(), name: 'Eve', password: PASSWORD };
  expect((await browser.post('sign-up/email', signUp)).status).toBe(404);
  expect((await browser.post('sign-in/email', { email: 7 })).status).toBe(400);
  expect((await browser.signIn('a\0b@example.com')).status).toBe(400);
});

test('too many wrong passwords lock an address, until a reset link lets its owner in', async () => {
  const ana = await signedIn(running);
  const other = visitor(running.url);
  const attempts = Array.from({ length: MAX_ATTEMPTS + 2 }, () => other.signIn(ana.email, 'wrong'));
  const statuses = (await Promise.all(attempts)).map(({ status }) => status);
  expect(statuses.sort()).toEqual([...Array(MAX_ATTEMPTS).fill(401), 429, 429]);
  expect((await other.signIn(ana.email)).status).toBe(429);
  const locks = await running.admin.api.audit.ofStudio.query({ search: `user.lock ${ana.email}` });
  expect(locks.items).toHaveLength(1);

  const { link } = await running.admin.api.users.resetPassword.mutate({ email: ana.email });
  await acceptLink(running.url, link, 'another long password');
  expect((await other.signIn(ana.email, 'another long password')).status).toBe(200);
  await expect(ana.api.studio.status.query()).rejects.toMatchObject(SIGNED_OUT);
});

test('changing a password needs the present one', async () => {
  const { api, email, signIn } = await signedIn(running);
  const next = 'ein längeres Paßwort';
  await expect(api.account.changePassword.mutate({ current: 'x', next })).rejects.toThrow(
    'not right',
  );
  await api.account.changePassword.mutate({ current: PASSWORD, next });
  expect((await signIn(email)).status).toBe(401);
  expect((await signIn(email, next)).status).toBe(200);
});

test('disabling an account ends its sessions and tokens', async () => {
  const { api, email, signIn } = await signedIn(running);
  const { token } = await api.account.createToken.mutate({ name: 'CI', scope: 'read' });
  await running.admin.api.users.setDisabled.mutate({ email, disabled: true });
  await expect(api.studio.status.query()).rejects.toMatchObject(SIGNED_OUT);
  expect((await signIn(email)).status).toBe(403);

  await running.admin.api.users.setDisabled.mutate({ email, disabled: false });
  expect((await signIn(email)).status).toBe(200);
  await expect(apiClient(running.url, token).spaces.list.query()).rejects.toMatchObject(SIGNED_OUT);
});

test('a sample account has no way in, even with a password', async () => {
  const email = newEmail();
  const { users } = running.admin.api;
  await createUser(running.studio, { email, password: PASSWORD, isSample: true });
  expect((await visitor(running.url).signIn(email)).status).toBe(403);
  await expect(users.invite.mutate({ email, withToken: true })).rejects.toThrow('sample');
  await expect(users.resetPassword.mutate({ email })).rejects.toThrow('sample');
});

import { beforeAll, expect, test } from 'vitest';
import { apiClient } from '@/testing/api';
import { uniqueName } from '@/testing/falkordb';
import { sharedStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { signedIn } from '@/testing/visitor';
import { createToken } from './tokens';

let running: TestStudio;
let ana: Awaited<ReturnType<typeof signedIn>>;
beforeAll(async () => {
  running = await sharedStudio();
  ana = await signedIn(running);
});

async function newToken(input: object) {
  const name = uniqueName('token');
  const { token } = await ana.api.account.createToken.mutate({ name, scope: 'admin', ...input });
  const { id } = (await ana.api.account.tokens.query()).find((listed) => listed.name === name);
  return { id, token, api: apiClient(running.url, token) };
}

test('a token works until its owner revokes it, and is stored nowhere', async () => {
  const { id, token, api } = await newToken({});
  expect((await api.studio.status.query()).user.email).toBe(ana.email);
  const { db } = running.studio;
  const stored = [await db.apiToken.findMany(), await db.auditEntry.findMany()];
  expect(JSON.stringify(stored)).not.toContain(token);

  await expect(running.admin.api.account.revokeToken.mutate({ id })).rejects.toThrow('no such');
  await ana.api.account.revokeToken.mutate({ id });
  await expect(api.studio.status.query()).rejects.toThrow('valid API token');
});

test('an expired token is refused', async () => {
  const { id, api } = await newToken({ expiresInDays: 1 });
  await api.studio.status.query();
  await running.studio.db.apiToken.update({ where: { id }, data: { expiresAt: new Date(0) } });
  await expect(api.studio.status.query()).rejects.toThrow('valid API token');
});

test('a token does no more than its scope, and makes no other', async () => {
  const reader = await newToken({ scope: 'read' });
  await expect(reader.api.spaces.create.mutate({ name: 'x' })).rejects.toThrow('write scope');
  const { api } = await newToken({});
  await expect(api.account.createToken.mutate({ name: 'x', scope: 'read' })).rejects.toThrow(
    'cannot make tokens',
  );
});

test('even an admin’s token reaches nothing beyond the Space that it is confined to', async () => {
  const [own, other] = [await running.space(), await running.space()];
  const { actor, space } = await running.admin.enter(own);
  const token = await createToken(running.studio, { userId: actor.id, spaceId: space.id });
  const api = apiClient(running.url, token);

  expect((await api.spaces.list.query()).map(({ name }) => name)).toEqual([own]);
  await expect(api.spaces.get.query({ space: other })).rejects.toThrow('no Space');
  await expect(api.users.list.query()).rejects.toThrow('confined');
  await expect(api.spaces.create.mutate({ name: 'x' })).rejects.toThrow('confined');
});

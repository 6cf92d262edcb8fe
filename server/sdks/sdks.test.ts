import { expect, it } from 'vitest';
import { mockServer } from '@/testing/mock-server';
import { release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();
const { api } = t.admin;
const space = await t.space({ 'a.yaml': 'object_type: a\n' }, 'experimental');

function download(path, { token } = t.admin) {
  const headers = { authorization: `Bearer ${token}` };
  return fetch(`${t.url}/api/spaces/${space}/sdks/${path}`, { headers });
}

it('gives members the SDK of any version', async () => {
  await release(api, space, { 'b.yaml': 'object_type: b\n' });
  const types = async (path) => Object.keys((await (await download(path)).json()).$defs);
  expect(await types('json-schema')).toEqual(['a', 'b']);
  expect(await types('json-schema?version=1.0.0')).toEqual(['a']);
  const { packages } = await api.sdks.list.query({ space });
  const { fileName } = packages.find(({ language }) => language === 'go');
  expect((await download('go')).headers.get('content-disposition')).toContain(fileName);
  expect((await download('go?version=9.0.0')).status).toBe(404);
  expect((await download('cobol')).status).toBe(400);
  expect((await download('go', await t.person())).status).toBe(404);
});

it('pushes only to allowed hosts, follows no redirect, and tries again by itself', async () => {
  let answer = [307, {}, { location: '/elsewhere' }];
  const { url, paths } = await mockServer(() => answer);
  const settings = { space, kind: 'npm', url, packageName: 'shop', password: 's3cret' };
  const set = (change) => api.sdks.setRegistry.mutate({ ...settings, ...change });
  const status = () => api.sdks.registries.query({ space });
  const settles = (state) => expect.poll(status, { timeout: 120_000 }).toMatchObject([state]);

  await expect(set()).rejects.toMatchObject({ data: { code: 'FORBIDDEN' } });
  await t.studio.db.webhookHost.create({ data: { host: new URL(url).host } });
  await expect(set({ packageName: '../x' })).rejects.toThrow('cannot name');
  await set();
  await settles({ owed: [{ error: expect.stringContaining('307') }] });
  answer = [201, {}];
  await settles({ owed: [] });
  expect(new Set(paths)).toEqual(new Set(['/shop']));
  expect(JSON.stringify(await status())).not.toContain('s3cret');
  await api.sdks.removeRegistry.mutate({ space, kind: 'npm' });
});

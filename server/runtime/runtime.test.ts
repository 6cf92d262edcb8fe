import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiClient } from '@/testing/api';
import { tempFolder } from '@/testing/cli';
import { sharedStudio } from '@/testing/studio';
import { checkFormat } from './data-folder';
import { lockFolder } from './folder-lock';
import { RateLimit } from './http/rate-limit';

describe('the data folder', () => {
  it.each(['short', 'long'.repeat(40)])('admits one studio at a time', async (name) => {
    const folder = path.join(tempFolder(), name);
    const unlock = await lockFolder(folder);
    await expect(lockFolder(folder)).rejects.toThrow('Another EOM Studio is using');
    await unlock();
    await (
      await lockFolder(folder)
    )();
  });

  it('is taken over from a process that is gone', async () => {
    const folder = tempFolder();
    mkdirSync(path.join(folder, 'lock'));
    writeFileSync(path.join(folder, 'lock/dead'), '');
    await expect(lockFolder(folder).then((unlock) => unlock())).resolves.toBeUndefined();
  });

  it('is refused by name when a newer release wrote it', async () => {
    await expect(checkFormat(tempFolder({ FORMAT: '99\n' }))).rejects.toThrow('data format 99');
  });
});

describe('the server', () => {
  it('answers nobody but on the ways in and /api/health', async () => {
    const { url } = await sharedStudio();
    const get = (target) => fetch(url + target, { redirect: 'manual' });
    expect((await get('/api/health')).status).toBe(200);
    expect((await get('/api/events')).status).toBe(401);
    expect((await get('/api/nothing')).status).toBe(401);
    expect((await get('/s/shop?tab=1')).headers.get('location')).toBe(
      '/sign-in?next=%2Fs%2Fshop%3Ftab%3D1',
    );
    await expect(apiClient(url, 'wrong').spaces.list.query()).rejects.toThrow('Sign in');
  });

  it('refuses a write that another site sends', async () => {
    const { url, admin } = await sharedStudio();
    const post = (origin) =>
      fetch(`${url}/api/trpc/spaces.list`, {
        method: 'POST',
        headers: {
          origin,
          authorization: `Bearer ${admin.token}`,
          'content-type': 'application/json',
        },
        body: '{}',
      });
    expect((await post('https://other.example')).status).toBe(403);
    expect((await post('null')).status).toBe(403);
    expect((await post(url)).status).toBe(200);
  });

  it('refuses a large request from nobody', async () => {
    const { url } = await sharedStudio();
    const body = 'x'.repeat(100_000);
    const response = await fetch(`${url}/api/trpc/auth.setUp`, { method: 'POST', body });
    expect(response.status).toBe(413);
  });

  it('undoes all of a transaction that fails', async () => {
    const { studio } = await sharedStudio();
    const email = 'undone@example.com';
    const failing = studio.transaction(async () => {
      await studio.db.user.create({ data: { email, name: 'Undone' } });
      throw new Error('Midway');
    });
    await expect(failing).rejects.toThrow('Midway');
    expect(await studio.db.user.count({ where: { email } })).toBe(0);
  });

  it('does not report a transaction whose commit fails as done', async () => {
    const { studio } = await sharedStudio();
    const failing = studio.transaction(async (tx) => {
      await tx.$executeRaw`CREATE TEMP TABLE late (id int UNIQUE DEFERRABLE INITIALLY DEFERRED)`;
      await tx.$executeRaw`INSERT INTO late VALUES (1), (1)`;
    });
    await expect(failing).rejects.toThrow();
  });

  it('gives each request an id, and its metrics to admins alone', async () => {
    const t = await sharedStudio();
    await t.admin.api.spaces.isAlone.query();
    const metricsFor = ({ token }) =>
      fetch(`${t.url}/api/metrics`, {
        headers: { authorization: `Bearer ${token}`, 'x-request-id': 'from-the-proxy' },
      });
    const response = await metricsFor(t.admin);
    expect(response.headers.get('x-request-id')).toBe('from-the-proxy');
    expect(await response.text()).toContain(
      'eom_request_duration_seconds_count{route="spaces.isAlone",status="200"}',
    );
    expect((await metricsFor(await t.person())).status).toBe(403);
  });

  it('limits each caller by the minute', () => {
    const limit = new RateLimit(2);
    for (const caller of ['a', 'a', 'b']) limit.count(caller, 1000);
    expect(() => limit.count('a', 31_000)).toThrow('Try again in 30 s');
    expect(() => limit.count('a', 61_000)).not.toThrow();
  });
});

import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { apiClient } from '@/testing/api';
import { tempFolder } from '@/testing/cli';
import { sharedStudio } from '@/testing/studio';
import { claimDataFolder } from './data-folder';

describe('the data folder', () => {
  it.each(['short', 'long'.repeat(40)])('admits one studio at a time', async (name) => {
    const folder = path.join(tempFolder(), name);
    const unlock = await claimDataFolder(folder);
    await expect(claimDataFolder(folder)).rejects.toThrow('Another EOM Studio is using');
    await unlock();
    await (
      await claimDataFolder(folder)
    )();
  });

  it('is taken over from a process that is gone', async () => {
    const folder = tempFolder();
    mkdirSync(path.join(folder, 'lock'));
    writeFileSync(path.join(folder, 'lock/dead'), '');
    await expect(claimDataFolder(folder).then((unlock) => unlock())).resolves.toBeUndefined();
  });

  it('is refused by name when a newer release wrote it', async () => {
    await expect(claimDataFolder(tempFolder({ FORMAT: '99\n' }))).rejects.toThrow('data format 99');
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
});

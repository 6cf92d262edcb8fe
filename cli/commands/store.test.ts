import { describe, expect, it } from 'vitest';
import { eom } from '@/testing/cli';
import { publishedGraph, sharedFalkor, uniqueName } from '@/testing/falkordb';
import { RECORDS, shopWith } from '@/testing/migration-cases';
import { brittleLine, signInOnlyTypedb } from '@/testing/mock-server';
import { sharedStudio } from '@/testing/studio';

describe('eom store', () => {
  it('adds, pauses, lists, tests and removes a connection', async () => {
    const { admin, space } = await sharedStudio();
    const { url, stop } = await signInOnlyTypedb('hunter2');
    const env = { ...admin.env, EOM_SPACE: await space(), EOM_STORE_PASSWORD: 'hunter2' };
    const store = (...args: string[]) => eom(['store', ...args], env);
    expect((await store('add', 'ftp://example.com')).exitCode).toBe(2);
    expect((await store('add', url, '--name', 'Lab')).stdout).toContain('Connected Lab.');
    await store('pause', 'Lab');
    expect((await store('list')).stdout).toMatch(/^Lab .* paused$/m);
    await stop();
    expect(await store('test', 'Lab')).toMatchObject({
      exitCode: 1,
      stderr: expect.stringMatching(/cannot be reached/),
    });
    expect((await store('remove', 'Lab')).exitCode).toBe(0);
  });

  it('starts a Space from a live FalkorDB graph', async () => {
    const { admin } = await sharedStudio();
    const { graph } = await publishedGraph(shopWith(), RECORDS);
    const { url } = await brittleLine((await sharedFalkor()).url);
    const create = (database: string) =>
      eom(
        ['space', 'create', uniqueName(), '--from-store', url, '--database', database, '--json'],
        admin.env,
      );
    expect((await create(graph)).json.counts).toMatchObject({ objectTypes: 3, linkTypes: 3 });
    expect((await create('absent')).stdout).toContain('no graph named');
  });
});

import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

/** Real git behind the two requests of a push. */
async function gitRemote(password) {
  const gitdir = tempFolder();
  execFileSync('git', ['init', '--bare', '-q', gitdir]);
  const server = createServer((request, response) => {
    if (request.headers.authorization !== `Basic ${btoa(`eom:${password}`)}`)
      return response.writeHead(401).end();
    const isListing = request.method === 'GET';
    response.setHeader(
      'content-type',
      `application/x-git-receive-pack-${isListing ? 'advertisement' : 'result'}`,
    );
    if (isListing) response.write('001f# service=git-receive-pack\n0000');
    const git = spawn('git', [
      'receive-pack',
      '--stateless-rpc',
      ...(isListing ? ['--advertise-refs'] : []),
      gitdir,
    ]);
    request.pipe(git.stdin);
    git.stdout.pipe(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const show = (file) => String(execFileSync('git', ['--git-dir', gitdir, 'show', `main:${file}`]));
  return { url: `http://127.0.0.1:${server.address().port}/schema.git`, show };
}

it.skipIf(spawnSync('git', ['--version']).error)(
  'pushes main to an allowed remote after each release',
  async () => {
    const t = await sharedStudio();
    const { api } = t.admin;
    const space = await t.space({}, 'experimental');
    const { url, show } = await gitRemote('s3cret');
    const set = (password) => api.mirror.set.mutate({ space, url, username: 'eom', password });
    const status = () => t.jobs.idle().then(() => api.mirror.get.query({ space }));

    await expect(set('s3cret')).rejects.toMatchObject({ data: { code: 'FORBIDDEN' } });
    await t.studio.db.webhookHost.create({ data: { host: new URL(url).host } });
    await set('wrong');
    expect(await status()).toMatchObject({
      isCurrent: false,
      error: expect.stringContaining('401'),
    });
    await set('s3cret');
    expect(await status()).toEqual({
      url,
      isCurrent: true,
      error: null,
      pushedAt: expect.any(String),
    });
    await release(api, space, { 'a.yaml': 'object_type: a\n' });
    expect((await status()).isCurrent).toBe(true);
    expect(show('VERSION')).toBe('1.1.0\n');
    await api.mirror.remove.mutate({ space });
  },
);

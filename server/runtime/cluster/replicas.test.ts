import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { fileList } from '@/testing/api';
import { tempFolder } from '@/testing/cli';
import { sharedFalkor, uniqueName } from '@/testing/falkordb';
import { hasPostgres, newPostgresDatabase } from '@/testing/postgres';
import { propose } from '@/testing/proposals';
import { ADMIN_TOKEN, startServerProcess } from '@/testing/server-process';

const type = (name) => ({
  [`${name}.yaml`]: `object_type: ${name}\nprimary_key: id\nproperties: { id: string }\n`,
});

/** The shared FalkorDB on a port. A command for which `intercept` is true is not passed on. */
async function falkorPort() {
  const socketPath = (await sharedFalkor()).url.slice('unix://'.length);
  const port = { url: '', intercept: (_command) => false, close: () => server.close() };
  const server = createServer((client) => {
    const upstream = connect(socketPath).on('error', () => client.destroy());
    client.on('data', (command) => port.intercept(String(command)) || upstream.write(command));
    client.on('error', () => undefined).on('close', () => upstream.destroy());
    upstream.pipe(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  port.url = `redis://127.0.0.1:${server.address().port}`;
  return port;
}

describe.runIf(hasPostgres)('two replicas', () => {
  const dataDir = tempFolder();
  let ports, replicas;

  beforeAll(async () => {
    const DATABASE_URL = await newPostgresDatabase();
    ports = [await falkorPort(), await falkorPort()];
    replicas = await Promise.all(
      ports.map(({ url }) => startServerProcess(dataDir, { DATABASE_URL, EOM_FALKORDB_URL: url })),
    );
  });
  afterAll(async () => {
    await Promise.all(replicas.map((replica) => replica.stop('SIGKILL')));
    for (const port of ports) port.close();
  });

  async function newSpace() {
    const name = uniqueName('space');
    await replicas[0].api.spaces.create.mutate({
      name,
      tier: 'experimental',
      files: fileList(type('first')),
    });
    return name;
  }

  it('give twenty raced merges a linear history, with each version once', async () => {
    const space = await newSpace();
    const turns = Array.from({ length: 20 }, (_, index) => [
      replicas[index % 2].api,
      `type${index}`,
    ]);
    const targets = await Promise.all(turns.map(([api, name]) => propose(api, space, type(name))));
    const merged = await Promise.all(
      turns.map(([api], index) => api.proposals.merge.mutate(targets[index])),
    );

    const versions = Array.from({ length: 21 }, (_, minor) => `1.${minor}.0`);
    expect(merged.map(({ version }) => version).sort()).toEqual(versions.slice(1).sort());
    const gitdir = path.join(dataDir, 'repos', readdirSync(path.join(dataDir, 'repos'))[0]);
    const log = execFileSync('git', [
      '--git-dir',
      gitdir,
      'log',
      '--first-parent',
      '--reverse',
      'main',
    ]);
    expect(String(log).match(/(?<=Version: ).*/g)).toEqual(versions);
    expect((await replicas[1].api.spaces.get.query({ space })).counts.objectTypes).toBe(21);
  });

  it('pass live updates on', async () => {
    const space = await newSpace();
    const { body } = await fetch(`${replicas[1].url}/api/events`, {
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    });
    await replicas[0].api.spaces.update.mutate({ space, description: 'Changed' });
    let heard = '';
    for await (const text of body.pipeThrough(new TextDecoderStream())) {
      if ((heard += text).includes('changed')) break;
    }
    expect(heard).toContain('data: changed');
  });

  it('finish the publish of one that is killed', async () => {
    const space = await newSpace();
    const target = await propose(replicas[0].api, space, type('second'));
    ports[0].intercept = (command) => {
      const isPublishing =
        command.includes(`eom_${space}_data\r\n`) && command.includes('GRAPH.CONSTRAINT');
      if (isPublishing) void replicas[0].stop('SIGKILL');
      return isPublishing;
    };
    await expect(replicas[0].api.proposals.merge.mutate(target)).rejects.toThrow('fetch failed');
    const status = () => replicas[1].api.releases.status.query({ space });
    await expect
      .poll(status, { timeout: 90_000 })
      .toMatchObject({ version: '1.1.0', published: true });
    expect((await replicas[1].api.releases.drift.query({ space }))[0].drift).toEqual([]);
  });

  it('are not ready while FalkorDB is silent', async () => {
    ports[1].intercept = () => true;
    const response = await fetch(`${replicas[1].url}/api/health`);
    ports[1].intercept = () => false;
    expect([response.status, await response.json()]).toMatchObject([
      503,
      { database: 'ok', falkordb: 'down' },
    ]);
  });
});

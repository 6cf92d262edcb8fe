import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, it, onTestFinished } from 'vitest';
import { commit, fileList } from '@/testing/api';
import { tempFolder } from '@/testing/cli';
import { preparedDataFolder } from '@/testing/data-folder';
import { release } from '@/testing/proposals';
import { ADMIN_TOKEN, readEmbeddedGraph, startServerProcess } from '@/testing/server-process';

const KILLS = Number(process.env.EOM_TEST_KILLS ?? 50);
const ROWS = 300;
const space = 'shop';
const headers = { authorization: `Bearer ${ADMIN_TOKEN}` };

const SCHEMA = `object_type: item
primary_key: id
properties: { id: string }
---
object_type: note
primary_key: text
properties: { text: string }
---
action_type: annotate
target: item
parameters: { text: { type: string, required: true } }
edits:
  - create_object: note
    values: { text: $text }
`;

async function post({ url }, target, body) {
  const response = await fetch(url + target, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body,
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

async function load(server, prefix) {
  const rows = Array.from({ length: ROWS }, (_, row) => `${prefix}-${row}`);
  const { id: upload } = await post(
    server,
    `/api/spaces/${space}/uploads?name=a.csv`,
    ['id', ...rows].join('\n'),
  );
  await server.api.loads.start.mutate({ space, files: [{ type: 'item', upload }] });
}

function expectSoundRepository(dataDir) {
  const gitdir = path.join(dataDir, 'repos', readdirSync(path.join(dataDir, 'repos'))[0]);
  const fsck = spawnSync('git', ['--git-dir', gitdir, 'fsck', '--strict', '--no-dangling']);
  expect([fsck.status, String(fsck.stdout)]).toEqual([0, '']);
}

it(`finds every acknowledged write after ${KILLS} kills`, { timeout: 1_800_000 }, async () => {
  const dataDir = await preparedDataFolder();
  let server = await startServerProcess(dataDir);
  onTestFinished(() => server.stop());
  const column = async (cypher) =>
    (await readEmbeddedGraph(server, 'eom_shop_data', cypher)).map(({ v }) => v);
  await server.api.spaces.create.mutate({
    name: space,
    tier: 'experimental',
    files: fileList({ 'a.yaml': SCHEMA }),
  });
  await load(server, 'first');
  const anItem = () => column('MATCH (n:ObjType_item) RETURN n._id AS v LIMIT 1');
  await expect.poll(anItem, { timeout: 60_000 }).toHaveLength(1);
  const [target] = await anItem();

  const writers = {
    commit: (name) => commit(server.api, space, 'work', { [`${name}.yaml`]: `# ${name}\n` }),
    merge: (name) =>
      release(server.api, space, { [`${name}.yaml`]: `value_type: ${name}\nbase: string\n` }),
    load: (name) => load(server, name),
    action: (text) =>
      post(
        server,
        `/api/v1/spaces/${space}/actions/annotate`,
        JSON.stringify({ target, parameters: { text } }),
      ),
  };
  const acknowledged = { commit: [], merge: [], load: [], action: [] };
  let serial = 0;
  // Each kill follows an acknowledgement, so that a slow machine tests as much as a quick one.
  const moment = fc.tuple(
    fc.constantFrom(...Object.keys(writers)),
    fc.integer({ min: 0, max: 400 }),
  );
  for (const [awaited, delay] of fc.sample(fc.noBias(moment), { seed: 20, numRuns: KILLS })) {
    const before = acknowledged[awaited].length;
    let isAlive = true;
    const working = Object.entries(writers).map(async ([kind, write]) => {
      while (isAlive) {
        const name = `${kind}_${serial++}`;
        await write(name).then(
          () => acknowledged[kind].push(name),
          () => undefined,
        );
        await sleep(kind === 'load' ? 1500 : 150);
      }
    });
    await expect
      .poll(() => acknowledged[awaited].length, {
        timeout: 120_000,
        interval: 10,
        message: awaited,
      })
      .toBeGreaterThan(before);
    await sleep(delay);
    isAlive = false;
    await server.stop('SIGKILL');
    await Promise.all(working);
    server = await startServerProcess(dataDir);
  }

  const { api } = server;
  const isSettled = async () =>
    (await api.releases.status.query({ space })).published &&
    (await api.loads.list.query({ space })).every(({ finishedAt }) => finishedAt);
  await expect.poll(isSettled, { timeout: 300_000, interval: 1000 }).toBe(true);
  const filesOn = async (branch) =>
    (await api.branches.files.query({ space, branch })).files.map((file) =>
      file.path.replace('.yaml', ''),
    );
  const wholeLoads = `MATCH (n:ObjType_item) WITH split(n.id, '-')[0] AS v, count(n) AS rows WHERE rows = ${ROWS} RETURN v`;
  const found = {
    commit: () => filesOn('work'),
    merge: () => filesOn('main'),
    load: () => column(wholeLoads),
    action: () => column('MATCH (n:ObjType_note) RETURN n.text AS v'),
  };
  for (const [kind, names] of Object.entries(acknowledged)) {
    expect(names.length, `acknowledged: ${kind}`).toBeGreaterThan(0);
    await expect
      .poll(found[kind], { timeout: 120_000, message: kind })
      .toEqual(expect.arrayContaining(names));
  }
  const audited = async () => {
    const log = await (
      await fetch(`${server.url}/api/audit?space=${space}&format=jsonl`, { headers })
    ).text();
    return log.match(/"action":"action\.invoke"/g)?.length;
  };
  await expect.poll(audited, { timeout: 60_000 }).toBe((await found.action()).length);
  expect((await api.releases.drift.query({ space }))[0].drift).toEqual([]);
  expectSoundRepository(dataDir);
});

it('refuses changes on a full disk, and loses nothing', async ({ skip }) => {
  const disk = tempFolder();
  skip(
    spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=250m', 'tmpfs', disk]).status !== 0,
    'needs root, to mount a small disk',
  );
  const dataDir = path.join(disk, 'data');
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]));
  cpSync(await preparedDataFolder(), dataDir, { recursive: true });
  const server = await startServerProcess(dataDir);
  onTestFinished(() => server.stop());
  const { api } = server;
  await api.spaces.create.mutate({ name: space, tier: 'experimental' });
  await commit(api, space, 'work', { 'a.yaml': '# Before\n' });

  const ballast = path.join(disk, 'ballast');
  expect(() => writeFileSync(ballast, Buffer.alloc(250 * 2 ** 20))).toThrow('ENOSPC');
  await expect(commit(api, space, 'work', { 'a.yaml': '# During\n' })).rejects.toThrow(
    'disk is full',
  );
  expect((await api.branches.files.query({ space, branch: 'work' })).files[0].text).toBe(
    '# Before\n',
  );
  rmSync(ballast);
  expect(await release(api, space, { 'b.yaml': 'object_type: b\n' })).toBe('1.1.0');
  expectSoundRepository(dataDir);
});

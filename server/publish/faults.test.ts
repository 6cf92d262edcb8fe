import { expect, it, onTestFinished, vi } from 'vitest';
import { fileList } from '@/testing/api';
import { preparedDataFolder } from '@/testing/data-folder';
import { falkorProxy } from '@/testing/falkor-proxy';
import { uniqueName } from '@/testing/falkordb';
import { propose } from '@/testing/proposals';
import { startServerProcess } from '@/testing/server-process';
import { startTestStudio } from '@/testing/studio';

const PATIENCE = { timeout: 120_000, interval: 100 };
const schema = (properties) => ({
  'customer.yaml': `object_type: customer\nprimary_key: id\nproperties: { id: string, ${properties} }\n`,
});
const BEFORE = schema('a: string, b: string, age: string');
// Run twice or not at all, a swap gives the wrong data.
const AFTER = schema(
  'a: { type: string, renamed_from: b }, b: { type: string, renamed_from: a }, age: { type: integer, unique: true }',
);
const OLD_ROW = [{ a: 'A', b: 'B', age: '07' }];
const NEW_ROW = [{ a: 'B', b: 'A', age: 7 }];

async function proposedSwap(api, proxy) {
  const space = uniqueName('space');
  await api.spaces.create.mutate({ name: space, files: fileList(BEFORE), tier: 'experimental' });
  await vi.waitUntil(async () => (await api.releases.status.query({ space })).published, PATIENCE);
  const graph = proxy.connection.session(`eom_${space}_data`);
  await graph.write(`CREATE (:ObjType_customer {_id: '1', id: 'x', a: 'A', b: 'B', age: '07'})`);
  const target = await propose(api, space, AFTER);
  return {
    space,
    merge: () => api.proposals.merge.mutate({ ...target, confirm: true }),
    rows: () => graph.read('MATCH (n:ObjType_customer) RETURN n.a AS a, n.b AS b, n.age AS age'),
    /** Matches a command that changes the data graph itself, not a copy. */
    changing: (text) => (command) =>
      /GRAPH\.(QUERY|CONSTRAINT)/.test(command) &&
      command.includes(`\neom_${space}_data\r`) &&
      command.includes(text),
  };
}

async function expectSettled(api, space, version) {
  await vi.waitUntil(async () => (await api.releases.status.query({ space })).published, PATIENCE);
  expect((await api.releases.status.query({ space })).version).toBe(version);
  expect((await api.releases.drift.query({ space }))[0].drift).toEqual([]);
}

it('finishes a publish whose server is killed at each step of the journal', async () => {
  const proxy = await falkorProxy();
  const folder = await preparedDataFolder();
  const start = () => startServerProcess(folder, { EOM_FALKORDB_URL: proxy.url });
  let starting = start();
  onTestFinished(async () => void (await (await starting).stop('SIGKILL')));
  const { space, merge, rows, changing } = await proposedSwap((await starting).api, proxy);
  const steps = [
    [changing('running'), 'hold'],
    [changing('SET n.`b` = n.`_moving_b`'), 'hold-answer'],
    [changing('applied'), 'hold-answer'],
    [(command) => command.includes('eom_meta'), 'hold'],
  ];

  for (const [index, [isReached, verdict]] of steps.entries()) {
    const reached = new Promise((resolve) => {
      proxy.decide = (command) => {
        if (!isReached(command)) return undefined;
        // The server is left waiting, so that it is killed before it can note anything.
        proxy.decide = () => 'hold';
        resolve();
        return verdict;
      };
    });
    if (index === 0) merge().catch(() => undefined);
    else starting = start();
    await reached;
    const server = await starting;
    expect((await server.api.releases.status.query({ space })).published).toBe(false);
    await server.stop('SIGKILL');
  }

  proxy.decide = () => undefined;
  starting = start();
  await expectSettled((await starting).api, space, '2.0.0');
  expect(await rows()).toEqual(NEW_ROW);
});

it('recovers from a store that goes away, and rolls back a migration that cannot succeed', async () => {
  const proxy = await falkorProxy();
  const studio = await startTestStudio({ EOM_FALKORDB_URL: proxy.url });
  onTestFinished(() => studio.stop());
  const { api } = studio.admin;

  const lost = await proposedSwap(api, proxy);
  proxy.decide = (command) => {
    if (lost.changing('= n.`_moving_a`')(command)) proxy.decide = () => 'drop';
  };
  const { stores } = await lost.merge();
  expect(stores[0]).toMatchObject({
    version: '1.0.0',
    error: expect.stringContaining('cannot be reached'),
  });
  proxy.decide = () => undefined;
  await api.releases.retry.mutate({ space: lost.space });
  await expectSettled(api, lost.space, '2.0.0');
  expect(await lost.rows()).toEqual(NEW_ROW);

  const stuck = await proposedSwap(api, proxy);
  proxy.decide = (command) =>
    stuck.changing('SET n.`b` = n.`_moving_b`')(command) ? new Error('OOM no room') : undefined;
  expect((await stuck.merge()).stores).toMatchObject([
    { error: 'OOM no room' },
    { state: 'applied' },
  ]);
  await api.releases.rollback.mutate({
    space: stuck.space,
    reason: 'It does not fit',
    confirm: true,
  });
  await expectSettled(api, stuck.space, '3.0.0');
  expect(await stuck.rows()).toEqual(OLD_ROW);
});

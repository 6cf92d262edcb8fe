import { expect, it, onTestFinished, vi } from 'vitest';
import { openShop, restClient, SHOP_RECORDS, SHOP_SCHEMA } from '@/testing/actions';
import { preparedDataFolder } from '@/testing/data-folder';
import { falkorProxy } from '@/testing/falkor-proxy';
import { uniqueName } from '@/testing/falkordb';
import { writeRecords } from '@/testing/migration';
import { modelOf } from '@/testing/schema';
import { ADMIN_TOKEN, startServerProcess } from '@/testing/server-process';
import { sharedStudio } from '@/testing/studio';

it('logs a write whose server was killed before it heard the answer', async () => {
  const proxy = await falkorProxy();
  const dataDir = await preparedDataFolder();
  const start = async () => {
    const server = await startServerProcess(dataDir, { EOM_FALKORDB_URL: proxy.url });
    onTestFinished(() => server.stop('SIGKILL'));
    return server;
  };
  const space = uniqueName('space');
  const submit = ({ url }) =>
    restClient(url, space, ADMIN_TOKEN)(
      '/actions/submit',
      { target: 'o1' },
      { 'idempotency-key': 'k' },
    );

  const first = await start();
  await first.api.spaces.create.mutate({
    name: space,
    files: [{ path: 'a.yaml', text: SHOP_SCHEMA }],
  });
  const graph = proxy.connection.session(`eom_${space}_data`);
  await writeRecords(graph, modelOf(SHOP_SCHEMA), SHOP_RECORDS);
  proxy.decide = (command) => (command.includes('AS written') ? 'hold-answer' : undefined);
  const lost = submit(first).catch(() => 'no answer');
  await expect
    .poll(() => graph.read(`MATCH (n {_id: 'o1'}) RETURN n.state AS state`), { timeout: 60_000 })
    .toEqual([{ state: 'submitted' }]);
  await first.stop('SIGKILL');
  expect(await lost).toBe('no answer');

  proxy.decide = () => undefined;
  const second = await start();
  const audit = await fetch(`${second.url}/api/audit?space=${space}&format=jsonl`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
  });
  const entries = (await audit.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(entries.filter(({ action }) => action === 'action.invoke')).toMatchObject([
    { details: { changes: [{ before: { state: 'draft' }, after: { state: 'submitted' } }] } },
  ]);
  expect(await submit(second)).toMatchObject({ status: 200, body: { replayed: true } });
  expect(await graph.read('MATCH (n:_Invocation) RETURN n._id')).toEqual([]);
}, 240_000);

it('reports a write as made when the database fails after it, and logs it later', async () => {
  const t = await sharedStudio();
  const shop = await openShop(t);
  await t.jobs.idle();
  const failing = vi
    .spyOn(t.studio, 'transaction')
    .mockRejectedValueOnce(new Error('No space left'));
  onTestFinished(() => failing.mockRestore());
  const { status, body } = await shop.run('submit', 'o1');
  expect(status).toBe(200);
  await t.jobs.idle();
  expect((await shop.rest('/invocations')).body.items).toMatchObject([{ id: body.id }]);
});

import { readFileSync } from 'node:fs';
import { dataGraphName } from '@/core/targets';
import { tempFolder } from '@/testing/cli';
import { readEmbeddedGraph, startServerProcess } from '@/testing/server-process';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SCHEMA = `object_type: customer
primary_key: customer_id
properties:
  customer_id: string
  name: { type: string, required: true }
  joined: date
  age: { type: integer, min: 0 }
---
link_type: referred
from: customer
to: customer
`;
const CUSTOMERS =
  'Customers, April\n\nCustomer ID;Who;Joined;Age\n007;<b>Ann</b>;03/04/2026;30\n008;Bo;;-1\n009;Cy;;\n';

test('a file is previewed, tried, saved as a source and loaded', async ({ page, me }) => {
  const space = await addSpace(me, { 'schema.yaml': SCHEMA });
  const drop = (name, text) =>
    page
      .getByLabel('Data file')
      .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const result = page.getByRole('region', { name: /^Result/ });
  await page.goto(`/s/${space}/load`);
  await drop('customers.csv', CUSTOMERS);

  await expect(page.getByRole('table', { name: 'First rows' })).toContainText('<b>Ann</b>');
  await expect(page.getByLabel('Column for customer_id')).toHaveValue('Customer ID');
  await page.getByLabel('Column for name').selectOption('Who');
  await expect(page.getByLabel('Column for name')).toHaveValue('Who');
  const question = page.getByRole('status').filter({ hasText: '03/04/2026' });
  await question.getByLabel('Date order').selectOption('dmy');
  await press('Dry run');
  await expect(result).toContainText('below the minimum');
  await expectAccessible(page);
  expect(await me.api.loads.list.query({ space })).toEqual([]);

  await press('Save as a source');
  await press('Commit');
  await expect(page.getByText('Saved on add-customer_file')).toBeVisible();

  await press('Load');
  await expect(page.getByRole('table', { name: 'Recent loads' })).toContainText('Done');
  await expect(result).toContainText('New2');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download rejected rows' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toContain('\n5,Age,');

  await page.getByRole('link', { name: 'Another file' }).click();
  await drop('referred.csv', 'from,friend\n007,009\n');
  await page.getByLabel('Column for target').selectOption('friend');
  await press('Load');
  await expect(result).toContainText('New1');
});

test('a load goes on after kill -9, with no loss and no duplicate', async () => {
  const rows = Array.from({ length: 60_000 }, (_, at) => `${at},Name ${at},${at % 1000 ? 1 : -1}`);
  const dataDir = tempFolder();
  const first = await startServerProcess(dataDir);
  const space = await addSpace(first, { 'schema.yaml': SCHEMA });
  const sent = await fetch(`${first.url}/api/spaces/${space}/uploads`, {
    method: 'POST',
    headers: { authorization: `Bearer ${first.env.EOM_TOKEN}` },
    body: ['customer_id,name,age', ...rows].join('\n'),
  });
  const files = [{ upload: (await sent.json()).id, type: 'customer' }];
  const { group } = await first.api.loads.start.mutate({ space, files });
  const loadOn = async ({ api }) => (await api.loads.group.query({ space, group }))[0];
  await expect
    .poll(async () => (await loadOn(first)).loaded, { intervals: [10] })
    .toBeGreaterThan(0);
  await first.stop('SIGKILL');

  const second = await startServerProcess(dataDir);
  await expect
    .poll(() => loadOn(second), { timeout: 180_000 })
    .toMatchObject({ state: 'done', loaded: 59_940, rejected: 60 });
  expect((await loadOn(second)).rejects.map(({ line }) => line)).toEqual(
    Array.from({ length: 50 }, (_, at) => at * 1000 + 2),
  );
  const graph = dataGraphName(space);
  const stored = await readEmbeddedGraph(
    second,
    graph,
    'MATCH (n:ObjType_customer) RETURN count(n) AS count',
  );
  expect(stored).toEqual([{ count: 59_940 }]);
  await second.stop();
});

import { readFileSync } from 'node:fs';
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

import { eom, tempFolder } from '@/testing/cli';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SCHEMA = `object_type: customer
description: Someone who has bought from us, in Lima or elsewhere.
primary_key: code
properties: { code: string, name: string, city: string }
`;
const ROWS = 'code,name,city\nC-1,<b>Ana</b>,Lima\nC-2,Bo,Oslo\n';

test('objects and the schema are found, narrowed and opened', async ({ page, me, server }) => {
  const space = await addSpace(me, { 'schema.yaml': SCHEMA });
  const file = `${tempFolder({ 'rows.csv': ROWS })}/rows.csv`;
  const env = { EOM_URL: server.url, EOM_TOKEN: me.token };
  await eom(['load', file, '--type', 'customer', '--space', space], env);
  const box = page.getByRole('searchbox', { name: 'Search this Space' });
  const results = page.getByRole('list', { name: 'Results' }).getByRole('link');

  await page.goto(`/s/${space}/search`);
  await expect(page.getByText('no embedding model is set')).toBeVisible();
  await box.fill('nowhere');
  await expect(page.getByText('Nothing was found')).toBeVisible();
  await box.fill('lima');
  await expect(results).toHaveText(['<b>Ana</b>', 'customer']);
  await expectAccessible(page);

  await page.getByLabel('Search in').selectOption('schema');
  await expect(results).toHaveText(['customer']);
  await page.reload();
  await expect(box).toHaveValue('lima');
  await results.click();
  await expect(page).toHaveURL(`/s/${space}/types/customer`);
});

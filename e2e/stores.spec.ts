import { once } from 'node:events';
import { createServer } from 'node:http';
import { addSpace, expect, expectAccessible, test } from './fixtures';

/** Enough of TypeDB to sign in and read a schema. The store tests use real servers. */
const ANSWERS = {
  '/v1/signin': { token: 't' },
  '/v1/version': { distribution: 'TypeDB CE', version: '3.12.3' },
  '/v1/databases/shop': {},
  '/v1/databases/shop/schema': 'define attribute name, value string; entity person, owns name;',
};

const typedb = createServer(({ url }, response) => {
  response.writeHead(url in ANSWERS ? 200 : 404, { 'content-type': 'application/json' });
  response.end(JSON.stringify(ANSWERS[url] ?? { message: 'Not here.' }));
});
const address = () => `http://127.0.0.1:${typedb.address().port}`;

test.beforeAll(() => once(typedb.listen(0, '127.0.0.1'), 'listening'));
test.afterAll(() => typedb.close().closeAllConnections());

test('an admin connects a store, tests it, pauses it and removes it', async ({ page, me }) => {
  const space = await addSpace(me, { 'schema.yaml': 'object_type: person' });
  await page.goto(`/s/${space}/settings/stores`);
  await page.getByRole('button', { name: 'Connect a store' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Address').fill(address());
  await dialog.getByRole('button', { name: 'Test and connect' }).click();
  await expect(dialog).toContainText('A Neo4j address looks like');
  await expectAccessible(page);
  await dialog.getByLabel('Store').selectOption('TypeDB');
  await dialog.getByRole('button', { name: 'Test and connect' }).click();

  const card = page.getByRole('group', { name: 'TypeDB' });
  await card.getByRole('button', { name: 'Test' }).click();
  await expect(card).toContainText('accepts the credentials');
  await card.getByRole('button', { name: 'Pause' }).click();
  await expect(card).toContainText('Paused');
  await expectAccessible(page);
  await card.getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Remove connection' }).click();
  await expect(page.getByText('No further stores')).toBeVisible();
});

test('a new Space starts from a live database', async ({ page, me }) => {
  await page.goto('/new');
  await page.getByLabel('Name', { exact: true }).fill(`from-${me.email.split('@')[0]}`);
  await page.getByText('A live database').click();
  await page.getByLabel('Store', { exact: true }).selectOption('TypeDB');
  await page.getByLabel('Address').fill(address());
  await page.getByLabel('Database', { exact: true }).fill('shop');
  await page.getByRole('button', { name: 'Read schema' }).click();
  await expect(page.getByText('Found 1 object type')).toBeVisible();
  await page.getByRole('button', { name: 'Create Space' }).click();
  await expect(page.getByText('1 object type, 0 link types')).toBeVisible();
});

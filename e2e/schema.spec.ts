import { readFileSync } from 'node:fs';
import { corpusSchemas, readCorpus } from '@/testing/corpus';
import { errorsOf } from '@/testing/schema';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SHOP = {
  'shop.yaml': `object_type: party
primary_key: id
properties: { id: string }
---
object_type: customer
description: Buys <b>things</b>.
extends: party
properties: { email: string }
---
object_type: order
---
object_type: depot
---
link_type: placed
from: customer
to: order
`,
};

const cardsOf = (page) =>
  page.locator('[aria-label="Schema graph"][aria-busy=false] .react-flow__node');
const card = (page, name) => page.locator(`.react-flow__node[data-id="${name}"]`);
const placeOf = (node) => node.evaluate(({ style }) => style.transform);

async function download(page, name) {
  await page.getByRole('button', { name: 'Graph menu' }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('menuitem', { name }).click();
  return readFileSync(await (await saving).path());
}

test('the graph can be searched, focused, rearranged and exported', async ({ page, me }) => {
  const requested = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto(`/s/${await addSpace(me, SHOP)}`);
  await expect(cardsOf(page)).toHaveCount(4);
  await expectAccessible(page);

  const arranged = await placeOf(card(page, 'depot'));
  await card(page, 'depot').hover();
  await page.mouse.down();
  await page.mouse.move(900, 750, { steps: 4 });
  const saved = page.waitForResponse(/layouts\.save/);
  await page.mouse.up();
  await saved;
  const dragged = await placeOf(card(page, 'depot'));
  expect(dragged).not.toBe(arranged);
  const svg = String(await download(page, 'Export as SVG'));
  expect(svg).toMatch(/^<svg xmlns.*>placed<.*>email</s);
  expect(svg).not.toContain('var(');
  expect(String(await download(page, 'Export as PNG'))).toMatch(/^.PNG/);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  expect(await placeOf(card(page, 'depot'))).toBe(dragged);

  await page.getByLabel('Find a type').fill('ord');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Focus' }).click();
  await expect(cardsOf(page)).toHaveCount(2);
  await expect(page).toHaveURL(/focus=order/);
  expect(requested.filter((url) => url.includes('monaco'))).toEqual([]);
});

test('the catalogue leads to a type, whose inherited properties are marked', async ({
  page,
  me,
}) => {
  await page.goto(`/s/${await addSpace(me, SHOP)}?tab=catalogue`);
  await page.getByLabel('Filter the catalogue').fill('things');
  await expect(page.getByText('1 definition')).toBeVisible();
  await page.getByRole('link', { name: /customer/ }).click();
  await expect(page.getByRole('row', { name: /^id key string .* party$/ })).toBeVisible();
  await expect(page.getByText('Buys <b>things</b>.')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Links' })).toContainText('placed');
  await expectAccessible(page);
  await expect(page).toHaveTitle('customer · EOM Studio');

  await page.goto(new URL('100%25', page.url()).href);
  await expect(page.getByText('The published schema has no 100%')).toBeVisible();
});

test('every valid schema of the corpus opens and draws', async ({ page, me }) => {
  const schemas = corpusSchemas().map((name) => ({ 'schema.tql': readCorpus(name) }));
  test.skip(schemas.length === 0, 'There is no corpus.');
  for (const files of schemas.filter((one) => errorsOf(one).length === 0)) {
    await page.goto(`/s/${await addSpace(me, files)}`);
    await expect(cardsOf(page).nth(1)).toBeVisible();
  }
});

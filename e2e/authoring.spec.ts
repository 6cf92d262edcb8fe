import { addSpace, expect, expectAccessible, test } from './fixtures';

const SHOP = `# Buyers.
object_type: customer
properties:
  name: string # in full
`;

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const card = (page, name) => page.locator(`.react-flow__node[data-id="${name}"]`);

test('a schema grows by forms, a drawn link and a CSV file, and undo takes a step back', async ({
  page,
  me,
}) => {
  const space = await addSpace(me, { 'a.yaml': SHOP });
  await me.api.branches.create.mutate({ space, name: 'work' });
  await page.goto(`/s/${space}/edit/work?file=a.yaml`);
  const panel = page.getByRole('region', { name: 'Edit with forms' });
  const text = page.locator('.monaco-editor .view-lines').first();
  const name = panel.getByLabel('Name', { exact: true });
  await expect(text).toContainText('in full');

  await button(panel, 'New type').click();
  await name.fill('shop');
  await name.press('Enter');
  await button(panel, 'New property').click();
  await name.fill('opened on');
  await panel.getByLabel('Type', { exact: true }).selectOption('date');
  await expectAccessible(page);
  await button(panel, 'Add property').click();
  await expect(text).toContainText('opened_on: date');

  // A card at the frame's edge is scrolled to and back during the drag, which then misses it.
  await expect(card(page, 'shop')).toContainText('opened_on');
  await button(page, 'Fit to view').click();
  await card(page, 'customer').hover();
  await card(page, 'customer').getByTitle('Drag to another type').dragTo(card(page, 'shop'));
  await name.fill('shop');
  await name.press('Enter');
  await expect(panel.getByRole('alert')).toContainText('already the name');
  await name.fill('visits');
  await name.press('Enter');
  await expect(text).toContainText('link_type: visits');

  await card(page, 'customer').click();
  await panel.getByRole('button', { name: /^name string/ }).click();
  await name.fill('full_name');
  await button(panel, 'Apply').click();
  await panel.getByRole('button', { name: /^full_name string/ }).click();
  await panel.getByLabel('Deprecated').check();
  await button(panel, 'Apply').click();
  await expect(text).toContainText('deprecated');
  await text.click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('ControlOrMeta+z');
  await expect(text).not.toContainText('deprecated');

  await button(panel, 'Start from a CSV or Turtle file').click();
  const csv = {
    name: 'Orders.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from('id;Total\n1;9,50\n'),
  };
  await page.getByLabel('CSV or Turtle file', { exact: true }).setInputFiles(csv);
  await expect(page.getByRole('dialog')).toContainText('decimal mark');
  await button(page, 'Add orders.yaml').click();
  await expect(card(page, 'orders')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('Message').press('Enter');
  await expect(page.getByRole('group', { name: 'Status' })).toContainText('Nothing to commit');
  const { files } = await me.api.branches.files.query({ space, branch: 'work' });
  expect(files.find(({ path }) => path === 'a.yaml').text).toBe(`# Buyers.
object_type: customer
properties:
  full_name: { type: string, renamed_from: name } # in full
---
object_type: shop
properties:
  opened_on: date
---
link_type: visits
from: customer
to: shop
`);
});

test('a Space starts from a Turtle file', async ({ page, me: _me }) => {
  const turtle = `@prefix owl: <http://www.w3.org/2002/07/owl#> .
    <urn:x:Person> a owl:Class ; owl:disjointWith <urn:x:Firm> .`;
  await page.goto('/new');
  await page.getByLabel('Name').fill(`Vocabulary ${Date.now()}`);
  await page
    .getByLabel('Schema files')
    .setInputFiles({ name: 'people.ttl', mimeType: 'text/turtle', buffer: Buffer.from(turtle) });
  await expect(page.getByText('owl:disjointWith')).toBeVisible();
  await button(page, 'Create Space').click();
  await expect(card(page, 'person')).toBeVisible();
});

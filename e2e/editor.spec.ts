import { commit } from '@/testing/api';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SHOP = {
  'people.yaml': 'object_type: customer\nproperties:\n  email: string\n',
  'sales/orders.tql': `define
entity order;
relation purchase, relates buyer, relates item;
customer plays purchase:buyer;
order plays purchase:item;
`,
};

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const textOf = (page) => page.locator('.monaco-editor .view-lines').first();
const statusOf = (page) => page.getByRole('group', { name: 'Status' });
const card = (page, name) => page.locator(`.react-flow__node[data-id="${name}"]`);

async function openBranch(page, me, files, query = '') {
  const space = await addSpace(me, files);
  await me.api.branches.create.mutate({ space, name: 'work' });
  await page.goto(`/s/${space}/edit/work${query}`);
  await expect(statusOf(page)).toContainText('0 errors');
  await expect(textOf(page)).toBeVisible();
  return space;
}

async function append(page, text) {
  await textOf(page).click({ position: { x: 5, y: 5 } });
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.press('Home');
  await page.keyboard.insertText(text);
}

async function commitAll(page) {
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('Message').press('Enter');
  await expect(statusOf(page)).toContainText('Nothing to commit');
}

async function committed({ api }, space) {
  const { files } = await api.branches.files.query({ space, branch: 'work' });
  return Object.fromEntries(files.map(({ path, text }) => [path, text]));
}

test('from main to a commit, with errors, the graph and the class following', async ({
  page,
  me,
}) => {
  const space = await addSpace(me, SHOP);
  await page.goto(`/s/${space}/edit/main?file=people.yaml`);
  await button(page, 'Edit on a branch').click();
  await page.getByLabel('Branch name').fill('work');
  await button(page, 'Create branch').click();
  await expect(statusOf(page)).toContainText('No change');

  await append(page, '---\nobject_type: member\nextends: custmer');
  await page.getByRole('button', { name: /Did you mean customer/ }).click();
  await page.keyboard.press('ControlOrMeta+.');
  await page.locator('.action-widget').getByText('customer').waitFor();
  await page.keyboard.press('Enter');
  await expect(statusOf(page)).toContainText(/0 errors.*Additive/);
  await expect(card(page, 'member')).toHaveClass(/selected/);
  await expectAccessible(page);

  await page.reload();
  await expect(textOf(page)).toContainText('member');
  await card(page, 'order').click();
  await expect(page).toHaveURL(/file=sales%2Forders.tql&line=2/);
  await commitAll(page);
  expect((await committed(me, space))['people.yaml']).toContain('member\nextends: customer');
});

test('completion, go to definition, and a rename across files', async ({ page, me }) => {
  const space = await openBranch(page, me, SHOP, '?file=sales/orders.tql');
  await append(page, 'entity member sub ');
  await page.keyboard.type('cus');
  await page.getByRole('option', { name: /customer/ }).waitFor();
  await page.keyboard.press('Enter');
  await page.keyboard.type(';');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('F12');
  await expect(page).toHaveURL(/file=people.yaml&line=1/);
  await expect(textOf(page)).toContainText('object_type');

  await page.keyboard.press('F2');
  await page.locator('.rename-box input').fill('client');
  await page.keyboard.press('Enter');
  await expect(statusOf(page)).toContainText(/Breaking.*2 files/);
  await commitAll(page);
  const files = await committed(me, space);
  expect(files['people.yaml']).toContain('renamed_from: customer');
  expect(files['sales/orders.tql']).toMatch(/client plays.*member sub client;/s);
});

test('a stale tab overwrites nothing and loses nothing', async ({ page, me }) => {
  // Without live updates, the tab learns of the other commit only from the refusal.
  await page.route('**/api/events', (route) => route.abort());
  const space = await openBranch(page, me, SHOP, '?file=people.yaml');
  await append(page, 'description: Mine.\nsteward: me@example.com');
  const theirs = `${SHOP['people.yaml']}  age: integer\ndescription: Theirs.\n`;
  await commit(me.api, space, 'work', { 'people.yaml': theirs });

  await page.keyboard.press('ControlOrMeta+s');
  await page.getByLabel('Message').press('Enter');
  await expect(button(page, 'Merge them in')).toBeVisible();
  expect((await committed(me, space))['people.yaml']).toBe(theirs);

  await page.reload();
  await button(page, 'Merge them in').click();
  await page.getByLabel('Keep mine').check();
  await button(page, 'Merge').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await commitAll(page);
  const merged = (await committed(me, space))['people.yaml'];
  for (const kept of ['age: integer', 'Mine.', 'me@example.com']) expect(merged).toContain(kept);
});

test('two tabs keep a draft each', async ({ page, me, context }) => {
  await openBranch(page, me, SHOP, '?file=people.yaml');
  await append(page, '# first tab');
  const other = await context.newPage();
  await other.goto(page.url());
  await append(other, '# second tab');
  await expect(statusOf(other)).toContainText('1 file not committed');
  await other.close();
  await page.reload();
  await expect(textOf(page)).toContainText('first tab');
  await expect(textOf(page)).not.toContainText('second tab');
});

test('files are created, moved, uploaded and deleted', async ({ page, me }) => {
  const space = await openBranch(page, me, { ...SHOP, 'old.yaml': 'object_type: old' });
  const choose = async (path, command) => {
    await button(page, `Actions for ${path}`).click();
    await page.getByRole('menuitem', { name: command }).click();
  };
  const enterPath = async (path) => {
    await page.getByLabel('Path').fill(path);
    await page.keyboard.press('Enter');
  };
  await button(page, 'New file').click();
  await enterPath('people.yaml');
  await expect(page.getByRole('dialog')).toContainText('already exists');
  await enterPath('new.tql');
  await choose('sales/', 'Move or rename');
  await enterPath('shop');
  await choose('old.yaml', 'Delete');
  await button(page, 'Delete').click();

  await button(page, 'Upload files').click();
  const buffer = Buffer.from('\ufeffobject_type: café', 'utf16le');
  await page
    .getByLabel('Schema files')
    .setInputFiles({ name: 'up.yaml', mimeType: 'text/yaml', buffer });
  await button(page, 'Upload').click();
  await expect(card(page, 'café')).toBeAttached();
  await commitAll(page);
  expect(Object.keys(await committed(me, space))).toEqual([
    'new.tql',
    'people.yaml',
    'shop/orders.tql',
    'up.yaml',
  ]);
});

test('TypeQL 2 is upgraded with a button', async ({ page, me }) => {
  await openBranch(page, me, { 'old.tql': 'define\nperson sub entity;\n' });
  await button(page, 'Upgrade to TypeQL 3').click();
  await button(page, 'Upgrade').click();
  await expect(textOf(page)).toContainText('entity person');
  await expect(button(page, 'Upgrade to TypeQL 3')).toBeHidden();
});

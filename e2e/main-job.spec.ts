import { tempFolder } from '@/testing/cli';
import { corpusPath, hasCorpus, readCorpus } from '@/testing/corpus';
import { readEmbeddedGraph, startServerProcess } from '@/testing/server-process';
import { expect, expectAccessible, PASSWORD, signOut, test } from './fixtures';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function createAccount(page, link, name, email = undefined) {
  await signOut(page);
  await page.goto(link);
  await page.getByLabel('Name').fill(name);
  if (email) await page.getByLabel('Email').fill(email);
  await page.getByLabel('Password').fill(PASSWORD);
  await button(page, 'Create account').click();
  await expect(page.getByRole('heading', { name: 'Home' })).toBeVisible();
}

/** The API, as whoever is signed in on the page. */
async function call(page, procedure, data) {
  const response = await page.request.post(new URL(`/api/trpc/${procedure}`, page.url()).href, {
    data,
  });
  return response.json();
}

async function approveFromInbox(page, title) {
  await page.getByRole('link', { name: title }).click();
  await button(page, 'Review').click();
  await button(page.getByRole('dialog'), 'Approve').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

test('the bookstore goes from set-up to a release that outlives kill -9', async ({ page }) => {
  test.skip(!hasCorpus, 'needs EOM_CORPUS');
  test.slow();
  const dataDir = tempFolder();
  let server = await startServerProcess(dataDir, { EOM_BOOTSTRAP_TOKEN: '' });
  await expect.poll(server.output).toContain('/setup?token=');
  await createAccount(
    page,
    /\S+\/setup\S+/.exec(server.output())[0],
    'Ada Author',
    'ada@example.com',
  );

  await page.getByRole('link', { name: 'New Space' }).click();
  await page.getByLabel('Name').fill('books');
  await page
    .getByLabel('Schema files', { exact: true })
    .setInputFiles(corpusPath('typeql/bookstore.tql'));
  await expect(page.getByLabel('Experimental')).toBeChecked();
  await page.getByLabel('Domain', { exact: true }).check();
  await expectAccessible(page);
  await button(page, 'Create Space').click();
  await expect(page.locator('.react-flow__node').first()).toBeVisible();

  const line = readCorpus('typeql/bookstore.tql').split('\n').indexOf('    owns title,') + 1;
  await page.goto(`${server.url}/s/books/edit/main?file=bookstore.tql&line=${line}`);
  await button(page, 'Edit on a branch').click();
  await page.getByLabel('Branch name').fill('unique-titles');
  await button(page, 'Create branch').click();
  const status = page.getByRole('group', { name: 'Status' });
  await expect(status).toContainText('No change');
  await page
    .locator('.view-line', { hasText: /^\s*owns\stitle,/ })
    .first()
    .click();
  await page.keyboard.press('End');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.insertText(' @unique');
  await expect(status).toContainText(/0 errors.*Breaking/);
  await button(page, 'Commit').click();
  await page.getByLabel('Message').press('Enter');
  await button(page, 'Open proposal').click();
  await button(page.getByRole('dialog'), 'Open proposal').click();

  await expect(
    page.getByText(/It needs the approval of .*steward.* and .*architect/),
  ).toBeVisible();
  await page.getByRole('button', { name: /Breaking.*book\.title/ }).click();
  await expect(page.getByText('owns title @unique')).toBeVisible();
  await expect(button(page, 'Merge')).toBeDisabled();
  const refusal = await call(page, 'proposals.merge', { space: 'books', number: 1, confirm: true });
  expect(refusal.error.message).toContain('Needs the approval');
  await expectAccessible(page);
  await page.getByRole('tab', { name: 'Graph' }).click();
  await expect(page.locator('.react-flow__node[data-id="book"]')).toContainText('title');

  const links = {};
  for (const role of ['steward', 'architect']) {
    const email = `${role}@example.com`;
    links[role] = (await call(page, 'users.invite', { email })).result.data.link;
    await call(page, 'members.add', { space: 'books', email, role });
  }
  await createAccount(page, links.steward, 'Sam Steward');
  await approveFromInbox(page, 'Unique titles');
  await expect(button(page, 'Merge')).toBeDisabled();
  await createAccount(page, links.architect, 'Alex Architect');
  await approveFromInbox(page, 'Unique titles');
  await button(page, 'Merge').click();
  await button(page, 'Merge and publish').click();
  await expect(page.getByRole('heading', { name: 'Merged as version 2.0.0' })).toBeVisible();
  await expect(page.getByText('Meta-graph applied')).toBeVisible();

  await page.goto('about:blank');
  await server.stop('SIGKILL');
  server = await startServerProcess(dataDir);
  await page.goto(`${server.url}/s/books/releases`);
  await expect(page.getByRole('list', { name: 'Versions' })).toContainText(
    /2\.0\.0.*Unique titles.*FalkorDB applied/,
  );
  await expect(page.getByText('no drift')).toBeVisible();
  await expectAccessible(page);
  expect(await readEmbeddedGraph(server, 'eom_books_data', 'CALL db.constraints()')).toContainEqual(
    expect.objectContaining({
      type: 'UNIQUE',
      label: 'ObjType_book',
      properties: ['title'],
      status: 'OPERATIONAL',
    }),
  );
  const mirrored =
    "MATCH (p:OntMeta_Property {owner: 'book', name: 'title'}) RETURN p.unique AS isUnique";
  expect(await readEmbeddedGraph(server, 'eom_meta', mirrored)).toEqual([{ isUnique: true }]);
  await page.goto('about:blank');
  await server.stop();
});

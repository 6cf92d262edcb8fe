import { commit } from '@/testing/api';
import { propose } from '@/testing/proposals';
import { addPerson, addSpace, expect, expectAccessible, test, unique } from './fixtures';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

test('a newcomer reviews and merges a sample proposal by keyboard, then rolls it back', async ({
  page,
  me,
}) => {
  test.slow();
  await page.goto('/new?from=sample');
  await page.getByLabel('Name').fill(unique('retail'));
  await page.keyboard.press('Enter');
  // Making the sample loads thousands of records, which takes long on a busy machine.
  await page.waitForURL(/proposals$/);
  await expect(page.getByRole('list', { name: 'Open proposals' }).getByRole('link')).toHaveCount(4);
  await expectAccessible(page);
  await page.getByRole('link', { name: 'Allow freight shipments' }).press('Enter');
  await expect(page.getByText('0 of 2 viewed')).toBeVisible();

  for (const key of ['j', 'v', 'j', 'o']) await page.keyboard.press(key);
  await expect(page.getByText('1 of 2 viewed')).toBeVisible();
  await expect(page.getByText('Before', { exact: true })).toBeVisible();
  await page.keyboard.press('a');
  await page.getByRole('radio', { name: 'Approve' }).press('Enter');
  await expect(page.getByRole('heading', { name: 'Ready to merge' })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Approvals' })).toContainText(me.name);
  await page.keyboard.press('m');
  await button(page, 'Merge and publish').press('Enter');
  await page.getByRole('link', { name: 'See the release' }).press('Enter');

  await page.getByRole('link', { name: 'Changes' }).click();
  await expect(page.getByRole('list', { name: 'Edits' })).toContainText('freight');
  await page.getByRole('tab', { name: 'Versions' }).click();
  await button(page, 'Roll back').click();
  await expect(page.getByText('Everything written since is kept.')).toBeVisible();
  await page.getByLabel('Reason').fill('Too early');
  await button(page.getByRole('dialog'), 'Roll back').click();
  await expect(page.getByText('Roll back 1.1.0: Too early')).toBeVisible();
});

test('markup stays text, and comments and commits arrive live', async ({ page, me, server }) => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const space = await addSpace(me, { 'a.yaml': 'object_type: a\n' });
  const author = await addPerson(server, 'Eve Editor');
  await me.api.members.add.mutate({ space, email: author.email, role: 'editor' });
  const target = await propose(
    author.api,
    space,
    { 'a.yaml': `object_type: a\ndescription: "${markup}"\n` },
    markup,
  );
  await author.api.proposals.edit.mutate({ ...target, description: `Why: ${markup}` });
  await me.api.proposals.review.mutate({ ...target, verdict: 'approved' });

  await page.goto(`/s/${space}/proposals/1?tab=files`);
  await expect(page.getByText(`Why: ${markup}`)).toBeVisible();
  await page.locator('.editor.modified .view-line', { hasText: 'description' }).click();
  await page.getByLabel('Comment on line 2').fill(`Mine: ${markup}`);
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(page.getByLabel('Reply')).toBeVisible();
  const [{ id: thread }] = await author.api.threads.list.query(target);
  await author.api.threads.comment.mutate({ ...target, thread, body: `Theirs: ${markup}` });
  await page.getByRole('tab', { name: 'Activity' }).click();
  await expect(page.getByText(`Theirs: ${markup}`)).toBeVisible();
  await expect(page.locator('main img, main b')).toHaveCount(0);
  await expectAccessible(page);

  await page.getByRole('tab', { name: 'Plan' }).click();
  await expect(page.getByText('migrations/1.0.1.yaml')).toBeVisible();
  await page.getByRole('tab', { name: 'Changes' }).click();
  await commit(author.api, space, target.branch, { 'b.yaml': 'object_type: b\n' });
  await expect(page.getByText('Changed since your review: 1 new edit')).toBeVisible();
  await expect(page.getByText('which has lapsed')).toBeVisible();

  for (const path of ['/', `/s/${space}/branches`]) {
    await page.goto(path);
    await expect(page.getByText(/#1/).first()).toBeVisible();
    await expectAccessible(page);
  }
});

test('a proposal of 2,000 edits is filtered, stepped through and reviewed from the palette', async ({
  page,
  me,
  server,
}) => {
  const schema = (type) =>
    Array.from({ length: 100 }, (_, owner) => {
      const properties = Array.from({ length: 20 }, (_, at) => `  p${owner}_${at}: ${type}\n`);
      return `object_type: t${owner}\nproperties:\n${properties.join('')}`;
    }).join('---\n');
  const space = await addSpace(me, { 'a.yaml': schema('string') });
  const author = await addPerson(server, 'Eve Editor');
  await me.api.members.add.mutate({ space, email: author.email, role: 'editor' });
  await propose(author.api, space, { 'a.yaml': schema('{ type: string, description: Known. }') });

  await page.goto(`/s/${space}/proposals/1`);
  await expect(page.getByText('0 of 2,000 viewed')).toBeVisible();
  const rows = page.getByRole('list', { name: 'Edits' }).getByRole('listitem');
  await expect(rows.first()).toHaveAttribute('aria-setsize', '2000');
  expect(await rows.count()).toBeLessThan(60);
  await page.keyboard.press('/');
  await page.keyboard.type('p99_19');
  await expect(rows).toHaveCount(1);
  for (const key of ['Enter', 'j', 'v']) await page.keyboard.press(key);
  await expect(page.getByText('1 of 2,000 viewed')).toBeVisible();

  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Find anything' }).fill('approve');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('radio', { name: 'Approve' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('heading', { name: 'Ready to merge' })).toBeVisible();
});

import { tempFolder } from '@/testing/cli';
import { startServerProcess } from '@/testing/server-process';
import { addPerson, addSpace, expect, expectAccessible, PASSWORD, signIn, test } from './fixtures';

const FILES = { 'sales/order.yaml': 'object_type: purchase_order\n' };

test('the first admin sets the studio up, invites someone, and signs in again', async ({
  page,
}) => {
  const server = await startServerProcess(tempFolder(), {
    EOM_BOOTSTRAP_TOKEN: '',
    EOM_FALKORDB_URL: 'off',
  });
  const password = page.getByLabel('Password', { exact: true });
  async function openAccountOnceIn() {
    await page.waitForURL(`${server.url}/`);
    await page.goto(`${server.url}/account`);
  }
  try {
    await expect.poll(server.output).toContain('/setup?token=');
    await page.goto(/\S+\/setup\?token=[\w-]+/.exec(server.output())[0]);
    await page.getByLabel('Name').fill('Ana Admin');
    await page.getByLabel('Email').fill('ana@example.com');
    await password.fill(PASSWORD);
    await expectAccessible(page);
    await password.press('Enter');
    await openAccountOnceIn();
    await expect(page.getByText('No FalkorDB is attached')).toBeVisible();

    await page.getByRole('button', { name: 'Account menu' }).click();
    await page.getByRole('menuitem', { name: 'Administration' }).click();
    await page.getByRole('button', { name: 'Invite' }).click();
    await page.getByLabel('Email').fill('ben@example.com');
    await page.getByRole('button', { name: 'Create invitation' }).click();
    await page.goto(await page.getByText('/invite/').textContent());
    await password.fill(PASSWORD);
    await password.press('Enter');
    await openAccountOnceIn();
    await page.getByRole('button', { name: 'Account menu' }).click();
    await expect(page.getByRole('menu')).toContainText('ben@example.com');
    await page.getByRole('menuitem', { name: 'Sign out' }).click();
    await page.waitForURL('**/sign-in');

    await page.goto(`${server.url}/admin`);
    await page.getByLabel('Email').fill('ana@example.com');
    await password.fill('not the password');
    await password.press('Enter');
    await expect(page.getByText('is not right')).toBeVisible();
    await password.fill(PASSWORD);
    await password.press('Enter');
    await page.getByRole('button', { name: 'Manage ben@example.com' }).click();
    await page.getByRole('menuitem', { name: 'Disable' }).click();
    await page.getByRole('button', { name: 'Disable account' }).click();
    await expect(page.getByRole('row', { name: 'ben@example.com' })).toContainText('Disabled');
    await expectAccessible(page);
  } finally {
    await page.close();
    await server.stop();
  }
});

test('a token is shown once and revoked, and a password is changed', async ({ page, me }) => {
  await page.goto('/account');
  await page.getByRole('button', { name: 'New token' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('<b>laptop</b>');
  await page.getByRole('button', { name: 'Create token' }).click();
  const headers = { authorization: `Bearer ${await page.getByText(/^eom_/).textContent()}` };
  const status = async () =>
    (await page.request.get('/api/trpc/spaces.list', { headers })).status();
  await page.getByRole('button', { name: 'Done' }).click();
  expect(await status()).toBe(200);

  await page.getByRole('button', { name: 'Revoke <b>laptop</b>' }).click();
  await page.getByRole('button', { name: 'Revoke token' }).click();
  await expect.poll(status).toBe(401);

  await page.getByLabel('Current password').fill(PASSWORD);
  await page.getByLabel('New password').fill('a different password');
  await page.getByRole('button', { name: 'Change password' }).click();
  await expect(page.getByText('Your password is changed')).toBeVisible();
  await expect(page.getByLabel('Email')).toHaveValue(me.email);
  await expectAccessible(page);
});

test('a grant is made, audited, and told to its holder', async ({ page, me, server }) => {
  const space = await addSpace(me, FILES);
  const ben = await addPerson(server, 'Ben Steward');
  await page.goto(`/s/${space}/settings/members`);
  await page.getByRole('button', { name: 'Add member' }).click();
  await page.getByLabel('Email').fill(ben.email);
  await page.getByLabel('Steward', { exact: true }).check();
  await page.getByLabel('Where').selectOption('sales');
  await page.getByRole('button', { name: 'Add', exact: true }).click();
  await expect(page.getByRole('row', { name: ben.email })).toContainText('Steward on sales');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Audit log' }).click();
  await page.getByRole('searchbox').pressSequentially('member.add');
  await expect(page.getByRole('row')).toHaveText([/Time/, new RegExp(ben.email)]);
  await expectAccessible(page);

  await page.goto('about:blank');
  await signIn(page, server, ben);
  await page.goto(`/s/${space}/settings`);
  await expect(page.getByText('Only an admin of this Space')).toBeVisible();
  await me.api.members.add.mutate({ space, email: ben.email, role: 'clearance' });
  await page.getByRole('button', { name: 'Notifications, 2 unread' }).click();
  await expect(page.getByRole('dialog')).toContainText('granted steward on sales');
});

test('a Space is renamed, archived and deleted', async ({ page, me }) => {
  const space = await addSpace(me, FILES);
  const renamed = `顧客-${space}`;
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await page.goto(`/s/${space}/settings/general`);
  await press('Rename');
  await page.getByLabel('New name').fill(renamed);
  await press('Rename Space');
  await expect(page.getByRole('banner')).toContainText(renamed);

  await press('Archive');
  await press('Archive Space');
  await expect(page.getByText('This Space is archived')).toBeVisible();
  await expectAccessible(page);

  await press('Delete');
  await expect(page.getByRole('button', { name: 'Delete Space' })).toBeDisabled();
  await page.getByLabel('to confirm').fill(renamed);
  await press('Delete Space');
  await page.waitForURL('/');
  await page.goto(`/s/${renamed}/settings/general`);
  await expect(page.getByText('Space not found')).toBeVisible();
});

test('the keyboard reaches pages and types', async ({ page, me }) => {
  const space = await addSpace(me, FILES);
  await page.goto(`/s/${space}/settings/members`);
  await expect(page.getByRole('row', { name: me.email })).toBeVisible();
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Go to Proposals');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.keyboard.type('g,');
  await expect(page.getByRole('heading', { name: 'General' })).toBeVisible();

  await page.keyboard.press('ControlOrMeta+k');
  await expect(page.getByRole('option', { name: 'Dark theme' })).toBeVisible();
  await expectAccessible(page);
  await page.keyboard.type('purchase ord\n');
  await expect(page).toHaveURL(/types\/purchase_order\?kind=objectType$/);
});

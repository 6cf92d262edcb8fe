import { addSpace, expect, expectAccessible, test } from './fixtures';

test('an SDK is downloaded, and a failed push is shown', async ({ page, me, server }) => {
  const space = await addSpace(me, { 'a.yaml': 'object_type: a\n' });
  await page.goto(`/s/${space}/releases`);
  await page.getByRole('tab', { name: 'SDKs' }).click();
  const saved = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Download TypeScript' }).click();
  expect((await saved).suggestedFilename()).toBe(`${space}-sdk-1.0.0.tgz`);

  // The studio itself stands in for a registry that refuses.
  await me.api.webhooks.allowHost.mutate({ host: server.url });
  const registries = page.getByRole('list', { name: 'Registries' });
  await registries.getByRole('button', { name: 'Set up' }).first().click();
  await page.getByLabel('Registry URL').fill(`${server.url}/api/no-registry`);
  await page.getByLabel('Password or token').fill('token');
  await page.getByRole('button', { name: 'Save and push' }).click();
  await expect(registries).toContainText('1.0.0 was not pushed. The registry answered 4');
  await expectAccessible(page);
  await registries.getByRole('button', { name: 'Stop pushing' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Stop pushing' }).click();
  await expect(registries.getByText('Not set up')).toHaveCount(2);
});

import { addSpace, expect, expectAccessible, test } from './fixtures';

test("the policy page shows main's gates, naming, masking and own rules", async ({ page, me }) => {
  const space = await addSpace(me, {
    'eom.yaml': 'tier: core\nnaming:\n  conventions: { link_type: kebab-case }\n',
    'policies/own.rego': 'package space\n\n# <b>Nothing</b> is refused yet.\ndeny := set()\n',
  });
  await page.goto(`/s/${space}/settings/general`);
  await page.getByRole('link', { name: 'Policy' }).click();

  await expect(page.getByRole('table', { name: 'Gates' })).toContainText('2 architects');
  await expect(page.getByRole('row', { name: /Each link type/ })).toContainText('kebab-case');
  await expect(page.getByText('Values that are confidential and restricted')).toBeVisible();
  await expect(page.getByText('# <b>Nothing</b> is refused yet.')).toBeVisible();
  await expectAccessible(page);
});

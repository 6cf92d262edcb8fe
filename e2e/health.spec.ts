import { addSpace, expect, expectAccessible, test } from './fixtures';

const person = (name) =>
  `object_type: ${name}\nproperties: { name: string, email: string, tier: string }\n`;

test('a steward sees what is wrong, dismisses a pair and starts a fix', async ({ page, me }) => {
  const space = await addSpace(me, { 'a.yaml': `${person('customer')}---\n${person('client')}` });
  await page.goto(`/s/${space}/health`);
  await page.getByRole('button', { name: 'Measure now' }).click();
  await expect(page.getByRole('region', { name: 'Freshness' })).toContainText('left out');

  const findings = page.getByRole('list', { name: 'Findings' }).getByRole('listitem');
  await expect(findings.first()).toContainText('client likely duplicates customer');
  await expectAccessible(page);
  await findings.first().getByRole('button', { name: 'Not a duplicate' }).click();
  await page.getByLabel('Why are they different things?').fill('A client is a <b>firm</b>.');
  await page.getByRole('button', { name: 'Dismiss' }).click();
  await expect(findings.first()).not.toContainText('likely duplicates');
  await page.getByRole('tab', { name: 'Dismissed duplicates' }).click();
  await expect(page.getByRole('cell', { name: 'A client is a <b>firm</b>.' })).toBeVisible();

  await page.getByRole('tab', { name: 'Types' }).click();
  await page.getByRole('button', { name: 'Type', exact: true }).click();
  const first = page.getByRole('table', { name: 'Types' }).getByRole('row').nth(1);
  await expect(first).toContainText('client');
  await first.getByRole('link').last().click();

  await findings.filter({ hasText: 'has no key' }).getByRole('button', { name: 'Fix' }).click();
  await page.getByRole('button', { name: 'Create branch' }).click();
  await expect(page).toHaveURL(/edit\/fix-key-client\?file=a\.yaml&line=4/);

  await page.goto('/health');
  await expect(page.getByRole('link', { name: space })).toBeVisible();
});

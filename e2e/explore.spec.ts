import { readFileSync } from 'node:fs';
import path from 'node:path';
import { commit } from '@/testing/api';
import { eom, tempFolder } from '@/testing/cli';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SCHEMA = `object_type: person
primary_key: name
properties:
  name: string
  age: integer
  email: { type: string, sensitivity: confidential }
---
link_type: knows
from: person
to: person
`;
const PEOPLE = Array.from({ length: 60 }, (_, at) => `P${at},${at},p${at}@example.com\n`).join('');

test('explores records, their links, a sandbox and the console', async ({ page, server, me }) => {
  const space = await addSpace(me, { 'schema.yaml': SCHEMA });
  const folder = tempFolder({
    person: `name,age,email\n${PEOPLE}`,
    knows: 'source,target\nP59,P1\nP1,P2\n',
  });
  for (const type of ['person', 'knows']) {
    const loaded = await eom(['load', path.join(folder, type), '--type', type, '--space', space], {
      EOM_URL: server.url,
      EOM_TOKEN: me.token,
    });
    expect(loaded).toMatchObject({ exitCode: 0 });
  }
  await commit(me.api, space, 'years', {
    'schema.yaml': SCHEMA.replace('age: integer', 'years: { type: integer, renamed_from: age }'),
  });

  await page.goto(`/s/${space}/types/person`);
  await page.getByRole('link', { name: '60 objects' }).click();
  const table = page.getByRole('table', { name: 'Records of person' });
  await page.getByRole('button', { name: 'Next page' }).click();
  await expect(page.getByText('51–60 of 60')).toBeVisible();
  await expect(table).toContainText('Masked');
  await expect(table).not.toContainText('example.com');

  await page.getByRole('button', { name: 'Filter', exact: true }).click();
  await page.getByLabel('Property').selectOption('age');
  await page.getByLabel('Condition').selectOption('gte');
  await page.getByLabel('Value', { exact: true }).fill('57');
  await page.getByRole('button', { name: 'Add filter' }).click();
  await table.getByRole('button', { name: 'age' }).click();
  await expect(table.getByRole('columnheader', { name: 'age' })).toHaveAttribute(
    'aria-sort',
    'ascending',
  );
  await table.getByRole('button', { name: 'age' }).click();
  await expect(page).toHaveURL(/desc/);
  await page.reload();
  await expect(table.getByRole('link')).toHaveText(['P59', 'P58', 'P57']);
  await expectAccessible(page);

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export rows' }).click();
  await page.getByRole('menuitem', { name: 'CSV' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(
    /name,age\r\n.*P59,59\r\n.*P58,58\r\n.*P57,57\r\n$/,
  );

  await table.getByRole('link', { name: 'P59' }).click();
  await expect(page.getByRole('table', { name: 'knows as source' })).toContainText('P1');
  await page.getByRole('button', { name: 'P1, person' }).click();
  await expect(page.getByRole('button', { name: 'P2, person' })).toBeInViewport();
  await expectAccessible(page);

  await page.getByRole('link', { name: 'All of this type' }).click();
  await page.getByLabel('Data of').selectOption('years');
  await page.getByRole('button', { name: 'Summarise' }).click();
  await page.getByLabel('Measure').selectOption('years');
  await expect(page.getByRole('table', { name: 'Summary of person' })).toContainText('1770');

  await page.getByRole('tab', { name: 'Console' }).click();
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.getByRole('table', { name: 'Answer' })).toContainText('person');
  await page.getByLabel('Query').fill('CREATE (n)');
  await page.keyboard.press('Control+Enter');
  await expect(page.getByText('The console only reads')).toBeVisible();
});

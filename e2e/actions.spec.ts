import path from 'node:path';
import { commit } from '@/testing/api';
import { eom, tempFolder } from '@/testing/cli';
import { addSpace, expect, expectAccessible, test } from './fixtures';

const SCHEMA = `object_type: order
primary_key: code
properties:
  code: string
  state: { type: string, values: [draft, shipped], default: draft }
  parcels: integer
  note: string
---
object_type: depot
primary_key: code
properties: { code: string }
---
link_type: sent_from
from: order
to: depot
---
action_type: ship_order
description: Sends it on its way.
target: order
parameters:
  parcels: { type: integer, required: true, min: 1 }
  depot: { type: depot, required: true }
criteria: [{ property: state, equals: draft, message: Only a draft can be shipped. }]
edits:
  - set: { state: shipped, parcels: $parcels }
  - { create_link: sent_from, from: $this, to: $depot }
---
action_type: annotate
target: order
parameters: { text: string }
edits: [{ set: { note: $text } }]
`;

test('an action is run from its form, logged and reverted', async ({ page, server, me }) => {
  const space = await addSpace(me, { 'schema.yaml': SCHEMA });
  const folder = tempFolder({ order: 'code\nA-1\n', depot: 'code\nLeeds\nYork\n' });
  const env = { EOM_URL: server.url, EOM_TOKEN: me.token, EOM_SPACE: space };
  for (const type of ['order', 'depot'])
    await eom(['load', path.join(folder, type), '--type', type], env);
  const { id } = await me.api.objects.get.query({ space, type: 'order', key: 'A-1' });

  await page.goto(`/s/${space}/objects/order/${id}`);
  const ship = page.getByRole('button', { name: 'Ship order' });
  await ship.click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Parcels').fill('0');
  await dialog.getByLabel('Depot', { exact: true }).fill('yor');
  await expect(dialog.getByRole('button', { name: 'Leeds' })).toBeHidden();
  await dialog.getByRole('button', { name: 'York' }).click();
  await dialog.getByRole('button', { name: 'Ship order' }).click();
  await expect(dialog.getByLabel('Parcels')).toHaveAccessibleDescription(/is below 1/);
  await expectAccessible(page);
  await dialog.getByLabel('Parcels').fill('2');
  await page.keyboard.press('Enter');

  const log = page.getByRole('list', { name: 'Action log' });
  await expect(log).toContainText('draft → shipped');
  await expect(ship).toBeDisabled();
  await expect(page.getByText('Only a draft can be shipped.')).toBeVisible();
  await expectAccessible(page);
  await log.getByRole('button', { name: 'Revert' }).click();
  await page.getByRole('button', { name: 'Revert action' }).click();
  await expect(log).toContainText('shipped → draft');
  await expect(ship).toBeEnabled();

  for (let note = 0; note < 10; note++) {
    const parameters = [['text', `<b>${note}</b>`]];
    await me.api.actions.invoke.mutate({ space, action: 'annotate', target: id, parameters });
  }
  await expect(log).toContainText('<b>8</b> → <b>9</b>');
  await page.getByRole('button', { name: 'Older' }).click();
  await expect(log).toContainText('Reverted');

  await commit(me.api, space, 'narrow', {
    'schema.yaml': SCHEMA.replace('note: string', "note: { type: string, pattern: '.' }"),
  });
  const { number } = await me.api.proposals.open.mutate({
    space,
    branch: 'narrow',
    title: 'Notes',
  });
  await page.goto(`/s/${space}/proposals/${number}`);
  await expect(page.getByText(/written 10 times in 30 days by/i)).toBeVisible();
});

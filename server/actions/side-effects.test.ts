import { createHmac } from 'node:crypto';
import { expect, it } from 'vitest';
import { openShop, SHOP_SCHEMA } from '@/testing/actions';
import { commit } from '@/testing/api';
import { mockServer } from '@/testing/mock-server';
import { sharedStudio } from '@/testing/studio';

const t = await sharedStudio();

const telling = (url) => `---
action_type: correct
target: customer
parameters: { address: string }
edits: [{ set: { email: $address, note: corrected } }]
side_effects: [{ webhook: '${url}/hook' }, { notify: steward, message: Please check it. }]
`;

async function receiver(...statuses: number[]) {
  const requests = [];
  const { url } = await mockServer((_, body, headers) => {
    requests.push({ body, headers });
    return [statuses.shift() ?? 200, {}];
  });
  return { url, requests, allow: () => t.admin.api.webhooks.allowHost.mutate({ host: url }) };
}

it('sends a signed webhook without masked values until it is taken, and notifies a role', async () => {
  const { url, requests, allow } = await receiver(503);
  await allow();
  const { space, run } = await openShop(t, telling(url));
  const steward = await t.person(space, 'steward');
  const { status, body } = await run('correct', 'ana', { address: 'new@secret.example' });
  expect(status).toBe(200);

  await expect.poll(() => requests.length, { timeout: 60_000 }).toBe(2);
  const { headers, body: sent } = requests[1];
  expect(sent).toMatchObject({
    type: 'action.invoked',
    data: { space, id: body.id, changes: [{ after: { note: 'corrected' }, masked: ['email'] }] },
  });
  expect(JSON.stringify(sent)).not.toContain('secret.example');
  const secret = await t.admin.api.actions.webhookSecret.mutate({ space });
  const signature = createHmac('sha256', Buffer.from(secret.replace('whsec_', ''), 'base64'))
    .update(`${headers['webhook-id']}.${headers['webhook-timestamp']}.${JSON.stringify(sent)}`)
    .digest('base64');
  expect(headers['webhook-signature']).toBe(`v1,${signature}`);
  expect(await t.admin.api.actions.webhookSecret.mutate({ space, rotate: true })).not.toBe(secret);
  const where = { userId: steward.id, notification: { body: 'Please check it.' } };
  expect(await t.studio.db.notificationRecipient.count({ where })).toBe(1);
});

it('succeeds, and sends nothing, when the host is not allowed', async () => {
  const { url, requests } = await receiver();
  const { run } = await openShop(t, telling(url));
  expect((await run('correct', 'ana')).status).toBe(200);
  await t.jobs.idle();
  expect(requests).toEqual([]);
});

it("tries a branch's action on its sandbox, with side effects off", async () => {
  const { url, requests, allow } = await receiver();
  await allow();
  const { space, rest, contents, context } = await openShop(t);
  const published = await contents();
  await commit(t.admin.api, space, 'try', { 'schema.yaml': SHOP_SCHEMA + telling(url) });

  expect((await rest('/actions/correct', { target: 'ana' })).status).toBe(404);
  expect((await rest('/actions/submit?brnach=try', { target: 'o1' })).status).toBe(400);
  const { body } = await rest('/actions/correct?branch=try', { target: 'ana' });
  expect((await rest('/objects/customer/ana?branch=try')).body.properties.note).toBe('corrected');
  expect((await rest('/invocations?branch=try')).body.items).toMatchObject([{ id: body.id }]);
  expect((await rest('/invocations')).body.items).toEqual([]);
  expect((await rest(`/invocations/${body.id}/revert`, {})).status).toBe(404);
  await t.jobs.idle();
  expect(requests).toEqual([]);
  const where = { spaceId: context.space.id, event: 'action.invoked' };
  expect(await t.studio.db.notification.count({ where })).toBe(0);
  expect(await contents()).toEqual(published);
});

it('keeps unreviewed rules from masked values, and every rule from writing or fetching', async () => {
  const { space, rest, as } = await openShop(t);
  const probing = `---
action_type: probe
target: customer
criteria: [{ property: email, at_least: a }]
---
action_type: meddle
target: customer
rules: [SET this.note = 'x' RETURN true, "LOAD CSV FROM 'file://none.csv' AS row RETURN true"]
`;
  await commit(t.admin.api, space, 'try', { 'schema.yaml': SHOP_SCHEMA + probing });
  const cleared = as(await t.person(space, 'editor', 'clearance'));
  const attempt = (call, action, target = 'ana') =>
    call(`/actions/${action}?branch=try`, { target });
  expect((await attempt(rest, 'probe')).status).toBe(403);
  expect((await attempt(rest, 'meddle')).status).toBe(403);
  expect((await attempt(rest, 'submit', 'o1')).status).toBe(200);
  expect((await attempt(cleared.rest, 'probe')).status).toBe(200);
  expect((await attempt(cleared.rest, 'meddle')).body.error.details.problems).toEqual([
    { message: expect.stringContaining('Rule 1 of `meddle` could not run') },
    { message: 'Rule 2 of `meddle` may not use LOAD CSV.' },
  ]);
});

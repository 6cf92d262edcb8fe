import { createHmac } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { sharedStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { listenOnLoopback } from '@/testing/visitor';
import { notify } from './notify';
import { queueWebhook } from './webhook-jobs';

let running: TestStudio;
let webhooks: TestStudio['admin']['api']['webhooks'];
beforeAll(async () => {
  running = await sharedStudio();
  webhooks = running.admin.api.webhooks;
});

/** Gives the answers in turn, and 200 after them. */
async function receiver(...answers: [status: number, headers?: object][]) {
  const requests = [];
  const { host, url, close } = await listenOnLoopback(async (request, response) => {
    requests.push({ headers: request.headers, body: await text(request) });
    response.writeHead(...(answers.shift() ?? [200])).end();
  });
  onTestFinished(close);
  return { host, url, requests };
}

function expectSigned({ headers, body }, key: string | Buffer) {
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  const signature = createHmac('sha256', key).update(signed).digest('base64');
  expect(headers['webhook-signature']).toBe(`v1,${signature}`);
}

test('an event is signed, and sent again under the same id until it is taken', async () => {
  const space = await running.space();
  const { host, url, requests } = await receiver([503]);
  await webhooks.allowHost.mutate({ host });
  const { secret } = await webhooks.add.mutate({ space, url });
  const spaceId = (await running.admin.enter(space)).space.id;
  await running.studio.transaction((tx) =>
    notify(tx, { spaceId, recipients: [], event: 'proposal.merged', title: '顧客', path: '' }),
  );

  await expect.poll(() => requests.length, { timeout: 60_000 }).toBe(2);
  expect(requests[1].headers['webhook-id']).toBe(requests[0].headers['webhook-id']);
  expectSigned(requests[1], Buffer.from(secret.replace('whsec_', ''), 'base64'));
  expect(JSON.parse(requests[1].body)).toMatchObject({
    type: 'proposal.merged',
    data: { space, title: '顧客' },
  });
  expect(JSON.stringify(await running.studio.db.webhook.findMany())).not.toContain(secret);
});

test('only an allowed host is called: not by redirect, and not once it is removed', async () => {
  const space = await running.space();
  const other = await receiver();
  const redirect = [307, { location: other.url }];
  const { host, url, requests } = await receiver(redirect, redirect);
  await expect(webhooks.add.mutate({ space, url })).rejects.toThrow('may not go to');

  await webhooks.allowHost.mutate({ host });
  const { id } = await webhooks.add.mutate({ space, url });
  expect((await webhooks.ping.mutate({ space, id })).error).toContain(other.host);
  expect(other.requests).toEqual([]);

  await webhooks.allowHost.mutate({ host: other.url });
  expect(await webhooks.ping.mutate({ space, id })).toEqual({ error: null });
  expect(other.requests).toHaveLength(1);

  await webhooks.removeHost.mutate({ host });
  await webhooks.ping.mutate({ space, id });
  expect((await webhooks.list.query({ space }))[0].lastError).toContain('may not go to');
  expect(requests).toHaveLength(2);
});

test('a single webhook goes out only if its transaction commits', async () => {
  const { studio } = running;
  const { host, url, requests } = await receiver();
  await webhooks.allowHost.mutate({ host });
  const queue = (event: string) => queueWebhook(studio, { url, secret: 'plain', event, data: {} });
  const undone = studio.transaction(() =>
    queue('undone').then(() => Promise.reject(new Error('no'))),
  );
  await expect(undone).rejects.toThrow('no');
  await queue('done');
  await running.jobs.idle();
  expect(requests.map(({ body }) => JSON.parse(body).type)).toEqual(['done']);
  expectSigned(requests[0], 'plain');
});

test.each(['*.example.com', 'two hosts', ''])('`%s` is no host', async (host) => {
  await expect(webhooks.allowHost.mutate({ host })).rejects.toThrow('Give one host');
});

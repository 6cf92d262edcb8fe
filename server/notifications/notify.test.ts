import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startTestStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';
import { notify } from './notify';

const mails: { to: string[]; source: string }[] = [];
let refusals = 0;
const smtp = new SMTPServer({
  disabledCommands: ['STARTTLS'],
  disableReverseLookup: true,
  allowInsecureAuth: true,
  onAuth: ({ username, password }, _session, done) =>
    password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
  async onData(stream, { envelope }, done) {
    const source = await text(stream);
    if (refusals-- > 0) return done(new Error('Try again later'));
    mails.push({ to: envelope.rcptTo.map(({ address }) => address), source });
    done();
  },
});

let running: TestStudio;
let space: string;
let spaceId: string;

beforeAll(async () => {
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  const EOM_SMTP_URL = `smtp://eom:p%40ss@127.0.0.1:${smtp.server.address().port}`;
  running = await startTestStudio({ EOM_FALKORDB_URL: 'off', EOM_SMTP_URL });
  space = await running.space();
  spaceId = (await running.admin.enter(space)).space.id;
});

afterAll(async () => {
  await running.stop();
  smtp.close();
});

async function tell(people: { email: string }[], more: object = {}) {
  const recipients = people.map(({ email }) => email);
  const notice = {
    spaceId,
    recipients,
    event: 'proposal.opened',
    title: 'Look',
    path: '/proposals/3',
  };
  await running.studio.transaction((tx) => notify(tx, { ...notice, ...more }));
  await running.jobs.idle();
}

const mailsTo = ({ email }: { email: string }) => mails.filter(({ to }) => to.includes(email));

test('a member is told once, in the studio and by mail', async () => {
  const ana = await running.person(space, 'viewer');
  const notice = { title: 'Review\r\nBcc: eve@example.com', dedupeKey: 'once' };
  await tell([ana, { email: 'nobody@example.com' }], notice);
  await tell([ana], notice);

  const path = `/s/${space}/proposals/3`;
  expect(await ana.api.notifications.inbox.query({})).toMatchObject({
    unread: 1,
    items: [{ path }],
  });
  expect(mailsTo(ana)).toMatchObject([{ to: [ana.email] }]);
  expect(mailsTo(ana)[0].source).toContain(`Subject: [${space}] Review Bcc: eve@example.com\r\n`);
  expect(mailsTo(ana)[0].source.replaceAll('=\r\n', '')).toContain(running.url + path);

  await ana.api.notifications.markRead.mutate({});
  expect((await ana.api.notifications.inbox.query({})).unread).toBe(0);
});

test('someone who may not read the Space hears nothing, and mail can be turned off', async () => {
  const [outsider, quiet] = [await running.person(), await running.person(space, 'viewer')];
  await quiet.api.account.update.mutate({ wantsMail: false });
  await tell([outsider, quiet]);
  expect((await outsider.api.notifications.inbox.query({})).items).toEqual([]);
  expect((await quiet.api.notifications.inbox.query({})).unread).toBe(1);
  expect([...mailsTo(outsider), ...mailsTo(quiet)]).toEqual([]);
});

test('a mail that is refused is sent again', async () => {
  const ana = await running.person(space, 'viewer');
  refusals = 1;
  await tell([ana]);
  await expect.poll(() => mailsTo(ana).length, { timeout: 60_000 }).toBe(1);
});

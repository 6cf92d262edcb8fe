import { beforeAll, expect, test } from 'vitest';
import { commit } from '@/testing/api';
import { eom } from '@/testing/cli';
import { uniqueName } from '@/testing/falkordb';
import { sharedStudio } from '@/testing/studio';
import type { TestStudio } from '@/testing/studio';

const FILES = {
  'sales/ontology.yaml': 'ontology: commerce\n',
  'sales/eu/order.yaml': 'object_type: order\n',
  'sales-old/quote.yaml': 'object_type: quote\n',
};

let running: TestStudio;
let members: TestStudio['admin']['api']['members'];
beforeAll(async () => {
  running = await sharedStudio();
  members = running.admin.api.members;
});

async function grantsOf(space: string, email: string) {
  return (await members.list.query({ space })).find((member) => member.email === email)?.grants;
}

test('a role on an Ontology reaches the folders below it, and no others', async () => {
  const space = await running.space(FILES);
  const { email, api } = await running.person();
  await members.add.mutate({ space, email, role: 'editor', path: 'commerce' });
  expect(await grantsOf(space, email)).toEqual([{ role: 'editor', path: 'sales' }]);

  await commit(api, space, 'work', { 'sales/eu/refund.yaml': 'object_type: refund\n' });
  await expect(commit(api, space, 'work', { 'sales-old/quote.yaml': null })).rejects.toThrow(
    'editor role',
  );
  await members.remove.mutate({ space, email, path: './sales/' });
  await expect(api.spaces.get.query({ space })).rejects.toThrow('no Space');
});

test('the admin of a folder grants and revokes within it, and nowhere else', async () => {
  const space = await running.space(FILES);
  const [lead, { email }] = [await running.person(), await running.person(space, 'viewer')];
  await members.add.mutate({ space, email: lead.email, role: 'admin', path: 'sales' });
  const { add, remove } = lead.api.members;

  await add.mutate({ space, email, role: 'steward', path: 'sales/eu' });
  for (const refused of [
    () => add.mutate({ space, email: lead.email, role: 'admin' }),
    () => add.mutate({ space, email: lead.email, role: 'clearance' }),
    () => add.mutate({ space, email, role: 'editor', path: 'sales-old' }),
    () => remove.mutate({ space, email }),
  ]) {
    await expect(refused()).rejects.toThrow('admin role');
  }
  await remove.mutate({ space, email, path: 'sales/eu' });
  expect(await grantsOf(space, email)).toEqual([{ role: 'viewer', path: '' }]);
});

test('a new role replaces the old one, and clearance stands beside it', async () => {
  const space = await running.space();
  const { email, api } = await running.person();
  for (const role of ['steward', 'clearance', 'viewer', 'viewer']) {
    await members.add.mutate({ space, email, role });
  }
  expect((await grantsOf(space, email)).map(({ role }) => role)).toEqual(['viewer', 'clearance']);
  expect((await api.spaces.get.query({ space })).can).toMatchObject({
    'data.query': true,
    'branch.write': false,
  });
  expect((await api.notifications.inbox.query({})).unread).toBe(3);
});

test('the last admin stays, even when two step down at once', async () => {
  const space = await running.space();
  const { email } = running.admin;
  await expect(members.add.mutate({ space, email, role: 'viewer' })).rejects.toThrow(
    'without an admin',
  );
  const second = await running.person(space, 'admin');
  const outcomes = await Promise.allSettled([
    members.remove.mutate({ space, email }),
    members.remove.mutate({ space, email: second.email }),
  ]);
  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
});

test('a grant that makes no sense is refused with its cause', async () => {
  const space = await running.space(FILES);
  const { email, api } = await running.person(space, 'admin');
  const add = (input: object) => api.members.add.mutate({ space, email, role: 'editor', ...input });
  await expect(add({ path: 'salez' })).rejects.toThrow('Did you mean `sales`?');
  await expect(add({ path: 'sales/..' })).rejects.toThrow('no folder');
  await expect(add({ path: 'sales', role: 'clearance' })).rejects.toThrow('whole Space');
  await expect(add({ email: 'nobody@example.com' })).rejects.toThrow('eom user add');
  await expect(add({ email: 'nobody@example.com', invite: true })).rejects.toThrow('installation');
});

test('eom invites someone and grants them a role before they have signed in', async () => {
  const space = await running.space(FILES);
  const email = `${uniqueName('ana')}@example.com`;
  const { env } = running.admin;
  const { json } = await eom(['user', 'add', email, '--token', '--json'], env);
  expect(json.link).toContain(`${running.url}/invite/`);

  const add = ['member', 'add', email, '--space', space, '--role'];
  expect((await eom([...add, 'boss'], env)).exitCode).toBe(2);
  expect((await eom([...add, 'steward', '--path', 'sales/eu'], env)).exitCode).toBe(0);
  const listed = await eom(['member', 'list'], { ...env, EOM_TOKEN: json.token });
  expect(listed.stdout).toMatch(new RegExp(`${email} +active +steward on sales/eu`));
});

import { expect, it } from 'vitest';
import { release } from '@/testing/proposals';
import { sharedStudio } from '@/testing/studio';

it('follows a type and its properties back through their renames', async () => {
  const t = await sharedStudio();
  const { api } = t.admin;
  const space = await t.space({ 'a.yaml': 'object_type: client\n' }, 'experimental');
  await release(api, space, { 'a.yaml': 'object_type: client\nproperties: { mail: string }\n' });
  await release(api, space, { 'b.yaml': 'object_type: depot\n' });
  await release(api, space, {
    'a.yaml':
      'object_type: customer\nrenamed_from: client\nproperties: { email: { type: string, renamed_from: mail } }\n',
  });

  const historyOf = async (name) =>
    (await api.schema.history.query({ space, name })).map(({ version, proposal, edits }) => [
      version,
      proposal,
      edits.map(({ member }) => member),
    ]);
  expect(await historyOf('customer')).toEqual([
    ['2.0.0', 3, [null, 'email']],
    ['1.1.0', 1, ['email']],
    ['1.0.0', null, []],
  ]);
  expect(await historyOf('depot')).toEqual([['1.2.0', 2, [null]]]);
});

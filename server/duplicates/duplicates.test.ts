import { expect, it, onTestFinished } from 'vitest';
import { mockServer } from '@/testing/mock-server';
import { propose } from '@/testing/proposals';
import { sharedStudio, startTestStudio } from '@/testing/studio';

const person = (name) =>
  `object_type: ${name}\nproperties: { name: string, email: string, tier: string }\n`;

it('holds a likely duplicate back until it is dismissed, and remembers why', async () => {
  const t = await sharedStudio();
  const { api } = t.admin;
  const space = await t.space({ 'customer.yaml': person('customer') }, 'experimental');
  const target = await propose(api, space, { 'client.yaml': person('client') });
  const check = async () =>
    (await api.proposals.get.query(target)).checks.find(({ name }) => name === 'duplicates');
  const paths = ['customer', 'client'];
  expect(await check()).toMatchObject({
    status: 'failed',
    findings: [{ file: 'client.yaml', line: 1, duplicate: paths }],
  });
  await expect(api.proposals.merge.mutate(target)).rejects.toThrow(/duplicates/);

  const reason = 'A client is a law firm.';
  await expect(
    api.duplicates.dismiss.mutate({ ...target, paths: ['customer', 'clint'], reason }),
  ).rejects.toThrow('not reported');
  await api.duplicates.dismiss.mutate({ ...target, paths: paths.toReversed(), reason });
  expect((await check()).findings[0].message).toContain(reason);
  await api.proposals.merge.mutate(target);
  expect(await api.duplicates.list.query({ space })).toMatchObject({
    open: [],
    dismissed: [{ reason }],
  });

  await api.duplicates.restore.mutate({ space, paths });
  expect((await api.duplicates.list.query({ space })).open).toHaveLength(1);
});

it('compares meaning when a model is set, and says so when that fails', async () => {
  const { url } = await mockServer((_path, { input }) => {
    if (input.includes('lodger')) return [503, { error: { message: 'Asleep.' } }];
    const embed = (text) => [Number(/guest|visitor/.test(text)), 0];
    return [200, { data: input.map((text, index) => ({ index, embedding: embed(text) })) }];
  });
  const t = await startTestStudio({ EMBEDDING_MODEL_ENDPOINT: url });
  onTestFinished(() => t.stop());
  const { api } = t.admin;
  const space = await t.space({ 'guest.yaml': person('guest') }, 'experimental');
  const check = async (name) => {
    const target = await propose(api, space, { [`${name}.yaml`]: person(name) });
    return (await api.proposals.get.query(target)).checks.find((one) => one.name === 'duplicates');
  };
  expect(await check('visitor')).toMatchObject({
    status: 'failed',
    findings: [{ duplicate: ['guest', 'visitor'] }],
  });
  expect(await check('lodger')).toMatchObject({
    status: 'passed',
    summary: expect.stringContaining('Meaning was not compared'),
  });
});

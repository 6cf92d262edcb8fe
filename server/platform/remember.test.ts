import { expect, it } from 'vitest';
import { sharedStudio } from '@/testing/studio';
import { rememberDuring } from './remember';

it('reads once in a lull, and every time outside one', async () => {
  let [lull, reads] = [{}, 0];
  const remember = rememberDuring(() => lull);
  const ask = () => remember('key', async () => (reads += 1));
  expect([await ask(), await ask()]).toEqual([1, 1]);
  lull = undefined;
  expect([await ask(), await ask()]).toEqual([2, 3]);
});

it('sees every kind of write at once, inside a transaction too', async () => {
  const t = await sharedStudio();
  const { studio } = t;
  const { id } = await t.person();
  const name = async () =>
    (await studio.remember(`name ${id}`, () => studio.db.user.findUnique({ where: { id } }))).name;
  await name();
  await studio.db.user.updateMany({ where: { id }, data: { name: 'one' } });
  expect(await name()).toBe('one');
  await studio.db.$queryRaw`UPDATE "User" SET name = 'two' WHERE id = ${id} RETURNING id`;
  expect(await name()).toBe('two');
  const undone = studio.transaction(async (tx) => {
    await tx.user.update({ where: { id }, data: { name: 'three' } });
    throw new Error(await name());
  });
  await expect(undone).rejects.toThrow('three');
  expect(await name()).toBe('two');
});

import { expect, it } from 'vitest';
import { tempFolder } from '@/testing/cli';
import { sharedStudio } from '@/testing/studio';
import { Prisma } from './generated/client';
import { migrate } from './migrate';
import { listTables } from './tables';

it('makes every table and column that the Prisma schema has, and no other', async () => {
  const tables = await listTables((await sharedStudio()).studio.db);
  const declared = Object.keys(Prisma.ModelName).map((name) => [
    name,
    Object.keys(Prisma[`${name}ScalarFieldEnum`]).sort(),
  ]);
  expect(Object.fromEntries(tables.map(({ name, columns }) => [name, columns.sort()]))).toEqual(
    Object.fromEntries(declared),
  );
});

it('refuses a database that a newer release has migrated', async () => {
  const { db } = (await sharedStudio()).studio;
  const session = {
    exec: (sql) => db.$executeRawUnsafe(sql),
    query: async (sql) => ({ rows: await db.$queryRawUnsafe(sql) }),
  };
  await expect(migrate(session, tempFolder())).rejects.toThrow(
    'A newer EOM Studio wrote this database',
  );
});

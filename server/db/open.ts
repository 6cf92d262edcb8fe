import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { PrismaClient } from './generated/client';
import type { Prisma } from './generated/client';
import { migrate } from './migrate';

export type Database = PrismaClient;
export type Tx = Prisma.TransactionClient;

export interface OpenDatabase {
  client: Database;
  close(): Promise<void>;
}

// PGlite has one connection, so transactions queue.
const TRANSACTION_OPTIONS = { maxWait: 120_000, timeout: 120_000 };

/** Made beside its place and then moved in, so that a first start that is killed leaves no stump. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}

/** The caller must hold the data folder's lock: two processes on one PGlite folder corrupt it. */
export async function openDatabase(folder: string, migrations: string): Promise<OpenDatabase> {
  // PGlite's emulated processes report their exit through the real one.
  const { exitCode } = process;
  if (!existsSync(folder)) await createCluster(folder);
  const pglite = await PGlite.create(folder);
  process.exitCode = exitCode;
  await migrate(pglite, migrations).catch(async (error: unknown) => {
    await pglite.close();
    throw error;
  });
  const client = new PrismaClient({
    adapter: new PrismaPGlite(pglite),
    transactionOptions: TRANSACTION_OPTIONS,
  });
  return {
    client,
    async close() {
      await client.$disconnect();
      await pglite.close();
    },
  };
}

import { existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { PGlite } from '@electric-sql/pglite';
import type { Transaction } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { watchLulls } from './lulls';
import { migrate } from './migrate';
import { connectPrisma } from './open';
import type { OpenDatabase } from './open';

/** Made beside its place and then moved in, so that a first start that is killed leaves no stump. */
async function createCluster(folder: string): Promise<void> {
  const draft = `${folder}.new`;
  await rm(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  await rename(draft, folder);
}

/**
 * The adapter reports success for a commit that fails, as on a full disk. So each transaction's
 * real outcome is watched here, and the adapter's commit is made to wait for it.
 */
function honestAdapter(pglite: PGlite): PrismaPGlite {
  let lastOutcome: Promise<unknown>;
  const begin = pglite.transaction.bind(pglite);
  pglite.transaction = <Result>(work: (tx: Transaction) => Promise<Result>) => {
    const outcome = begin(work);
    lastOutcome = outcome;
    return outcome;
  };

  const factory = new PrismaPGlite(pglite);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async () => {
      // With one connection, every transaction is serialisable whatever level is asked for.
      const starting = start();
      const outcome = lastOutcome;
      const transaction = await starting;
      const commit = transaction.commit.bind(transaction);
      transaction.commit = async () => void (await Promise.all([commit(), outcome]));
      return transaction;
    };
    return adapter;
  };
  return factory;
}

/**
 * PGlite copies its table of parsers for every query, and most are for arrays of whole rows, which
 * no column holds.
 */
async function dropRowArrayParsers(pglite: PGlite): Promise<void> {
  const { rows } = await pglite.query<{ typarray: number }>(
    `SELECT typarray FROM pg_type WHERE typtype = 'c'`,
  );
  const unused = new Set(rows.map(({ typarray }) => String(typarray)));
  const used = Object.entries(pglite.parsers).filter(([type]) => !unused.has(type));
  pglite.parsers = Object.fromEntries(used);
}

/** The caller must hold the data folder's lock: two processes on one PGlite folder corrupt it. */
export async function openEmbeddedDatabase(
  folder: string,
  migrations: string,
): Promise<OpenDatabase> {
  // PGlite's emulated processes report their exit through the real one.
  const { exitCode } = process;
  if (!existsSync(folder)) await createCluster(folder);
  const pglite = await PGlite.create(folder);
  process.exitCode = exitCode;
  await migrate(pglite, migrations).catch(async (error: unknown) => {
    await pglite.close();
    throw error;
  });
  await dropRowArrayParsers(pglite);
  const lull = watchLulls(pglite);
  return { ...connectPrisma(honestAdapter(pglite), () => pglite.close()), lull };
}

import { PrismaClient } from './generated/client';
import type { Prisma } from './generated/client';
import type { Lull } from './lulls';

export type Database = PrismaClient;
export type Tx = Prisma.TransactionClient;

export interface OpenDatabase {
  client: Database;
  /** Only the embedded database can tell. */
  lull?: Lull;
  close(): Promise<void>;
}

// PGlite has one connection, so transactions queue; and a backup is one long transaction.
const TRANSACTION_OPTIONS = { maxWait: 600_000, timeout: 600_000 };

export function connectPrisma(
  adapter: NonNullable<Prisma.PrismaClientOptions['adapter']>,
  closeEngine: () => Promise<void>,
): OpenDatabase {
  const client = new PrismaClient({ adapter, transactionOptions: TRANSACTION_OPTIONS });
  return {
    client,
    async close() {
      await client.$disconnect();
      await closeEngine();
    },
  };
}

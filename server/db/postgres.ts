import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { migrate } from './migrate';
import { connectPrisma } from './open';
import type { OpenDatabase } from './open';

const CONNECT_TIMEOUT_MS = 15_000;
const POOL_SIZE = 15;

export type PostgresSession = pg.Client;

/** One connection of its own, for what belongs to a session: advisory locks and LISTEN. */
export async function openSession(connectionString: string): Promise<PostgresSession> {
  const options = {
    connectionString,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    keepAlive: true,
  };
  const session = new pg.Client(options);
  await session.connect().catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.message || cause.code;
    throw new Error(`The PostgreSQL at DATABASE_URL cannot be used: ${reason}`, { cause });
  });
  return session;
}

export async function openPostgres(url: string, migrations: string): Promise<OpenDatabase> {
  const session = await openSession(url);
  try {
    // Replicas that start together take turns. The lock ends with the session.
    await session.query("SELECT pg_advisory_lock(hashtextextended('migrations', 0))");
    const query = (sql: string, values?: unknown[]): Promise<{ rows: unknown[] }> =>
      session.query(sql, values);
    await migrate({ exec: query, query }, migrations);
  } finally {
    await session.end();
  }
  const adapter = new PrismaPg({ connectionString: url, max: POOL_SIZE });
  return connectPrisma(adapter, () => Promise.resolve());
}

import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';

/** One connection that can run scripts. */
export interface SqlSession {
  exec(script: string): Promise<unknown>;
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[] }>;
}

// Prisma's own table, so that its tools see the same history. Its migration engine is not used
// because it is a download.
const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

const RECORD = `INSERT INTO _prisma_migrations
  (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)`;

/** Applies the migrations that are missing, each in one transaction with its record. */
export async function migrate(session: SqlSession, folder: string): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true });
  const known = entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
  await session.exec(HISTORY_TABLE);
  const { rows } = await session.query('SELECT migration_name AS name FROM _prisma_migrations');
  const applied = (rows as { name: string }[]).map((row) => row.name);

  const unknown = applied.find((name) => !known.includes(name));
  if (unknown) {
    throw new Error(`A newer EOM Studio wrote this database (migration ${unknown}). Upgrade it.`);
  }

  for (const name of known.filter((candidate) => !applied.includes(candidate))) {
    const script = await readFile(path.join(folder, name, 'migration.sql'), 'utf8');
    const checksum = createHash('sha256').update(script).digest('hex');
    await session.exec('BEGIN');
    try {
      await session.exec(script);
      await session.query(RECORD, [randomUUID(), checksum, name]);
      await session.exec('COMMIT');
    } catch (cause) {
      await session.exec('ROLLBACK');
      throw new Error(`Database migration ${name} failed: ${String(cause)}`, { cause });
    }
  }
}

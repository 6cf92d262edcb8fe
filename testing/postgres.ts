import { openSession } from '@/server/db';
import { uniqueName } from './falkordb';

/** With `EOM_TEST_POSTGRES_URL`, test studios use that server in place of PGlite. */
export const hasPostgres = Boolean(process.env.EOM_TEST_POSTGRES_URL);

/** The URL of a new, empty database. */
export async function newPostgresDatabase() {
  const url = new URL(process.env.EOM_TEST_POSTGRES_URL);
  const name = uniqueName('eom');
  const session = await openSession(url.href);
  await session.query(`CREATE DATABASE ${name}`).finally(() => session.end());
  url.pathname = `/${name}`;
  return url.href;
}

import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { openEmbeddedDatabase } from '@/server/db';
import { tempFolder } from './cli';

const ROOT = path.resolve(import.meta.dirname, '..');
const MIGRATIONS = path.join(ROOT, 'prisma/migrations');

/** Making a database takes seconds, and copying one does not. */
async function databaseTemplate() {
  const version = createHash('sha256').update(readdirSync(MIGRATIONS).join()).digest('hex');
  const template = path.join(ROOT, '.cache/test-database', version.slice(0, 16));
  if (existsSync(template)) return template;
  const draft = `${template}-${process.pid}`;
  mkdirSync(path.dirname(template), { recursive: true });
  await (await openEmbeddedDatabase(draft, MIGRATIONS)).close();
  try {
    renameSync(draft, template);
  } catch {
    rmSync(draft, { recursive: true }); // Another worker was quicker.
  }
  return template;
}

/** A data folder that holds an empty, migrated database and nothing else. */
export async function preparedDataFolder() {
  const folder = tempFolder();
  cpSync(await databaseTemplate(), path.join(folder, 'database'), { recursive: true });
  return folder;
}

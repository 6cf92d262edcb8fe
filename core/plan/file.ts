/** `migrations/<version>.yaml`. */
import { parse, stringify } from 'yaml';
import { sha256 } from '@/core/text';
import type { Migration } from './migration';

const HEADER = '# Generated when the version was published. Editing it breaks its checksum.\n';

export function migrationPath(version: string): string {
  return `migrations/${version}.yaml`;
}

function withSortedKeys(_key: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Of the content, so that line endings, comments and layout do not count. */
export function migrationChecksum(migration: Migration): string {
  return sha256(JSON.stringify(migration, withSortedKeys));
}

export function printMigration(migration: Migration): string {
  const { version, undoes, renames, steps } = migration;
  const document = { version, undoes, checksum: migrationChecksum(migration), renames, steps };
  return HEADER + stringify(document, { aliasDuplicateObjects: false, lineWidth: 0 });
}

/** Throws unless the text is, in content, just what `printMigration` wrote. */
export function parseMigration(text: string): Migration {
  let document: unknown;
  try {
    document = parse(text.replace(/\r\n?/g, '\n'), { logLevel: 'error' });
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message.split('\n')[0] : '';
    throw new Error(`The migration is not valid YAML: ${reason}`, { cause });
  }
  const { checksum, ...migration } = Object(document) as Migration & { checksum?: string };
  if (typeof checksum !== 'string' || !Array.isArray(migration.steps)) {
    throw new Error('The file is not a migration: it needs a checksum and steps.');
  }
  if (checksum !== migrationChecksum(migration)) {
    throw new Error(`Migration ${migration.version} has been edited: its checksum does not match.`);
  }
  return migration;
}

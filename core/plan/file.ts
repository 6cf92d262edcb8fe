/** `migrations/<version>.yaml`. */
import { parse, stringify } from 'yaml';
import { sha256 } from '@/core/text';
import type { Migration } from './migration';

const HEADER = '# Generated when the version was published. Editing it breaks its checksum.\n';

/** A longer migration has one step a line, as JSON: thousands of YAML blocks take seconds to read. */
const MOST_BLOCK_STEPS = 300;
const ITEM = '  - ';
/** JSON leaves these as they are, and YAML does not allow them. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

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
  const head = { version, undoes, checksum: migrationChecksum(migration), renames };
  const options = { aliasDuplicateObjects: false, lineWidth: 0 };
  if (steps.length <= MOST_BLOCK_STEPS) return HEADER + stringify({ ...head, steps }, options);
  const lines = steps.map(
    (step) => `${ITEM}${JSON.stringify(step).replace(UNPRINTABLE, escaped)}\n`,
  );
  return `${HEADER}${stringify(head, options)}steps:\n${lines.join('')}`;
}

/** What the file says of itself, without the cost of reading its steps. */
export function statedChecksum(text: string): string | undefined {
  return /^checksum: "?(\w+)/m.exec(text)?.[1];
}

function parseDocument(text: string): unknown {
  const at = text.indexOf(`\nsteps:\n${ITEM}{"`);
  if (at < 0) return parse(text, { logLevel: 'error' });
  try {
    const lines = text.slice(at).trim().split('\n').slice(1);
    const steps: unknown[] = lines.map((line) => JSON.parse(line.slice(ITEM.length)));
    return { ...parse(text.slice(0, at), { logLevel: 'error' }), steps };
  } catch {
    // Someone has laid it out anew.
    return parse(text, { logLevel: 'error' });
  }
}

/** Throws unless the text is, in content, just what `printMigration` wrote. */
export function parseMigration(text: string): Migration {
  let document: unknown;
  try {
    document = parseDocument(text.replace(/\r\n?/g, '\n'));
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

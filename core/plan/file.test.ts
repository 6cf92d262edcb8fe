import { expect, it } from 'vitest';
import { releaseOf } from '@/testing/migration';
import { CHANGES, shopWith } from '@/testing/migration-cases';
import { migrationChecksum, parseMigration, printMigration } from './file';

const { migration } = releaseOf(shopWith(), CHANGES.at(-1)[1]);
const text = printMigration(migration);

it('reads back what it wrote, whatever the line endings', () => {
  for (const saved of [
    text,
    text.replaceAll('\n', '\r\n'),
    `\uFEFF${text.replaceAll('\n', '\r')}`,
  ]) {
    expect(parseMigration(saved)).toEqual(migration);
    expect(migrationChecksum(parseMigration(saved))).toBe(migrationChecksum(migration));
  }
});

it('refuses a file that is edited, cut short or something else', () => {
  expect(() => parseMigration(text.replace('toUpper', 'toLower'))).toThrow(
    /2\.0\.0 has been edited/,
  );
  expect(() => parseMigration(text.slice(0, text.lastIndexOf('  - cause')))).toThrow(/edited/);
  expect(() => parseMigration('')).toThrow(/not a migration/);
  expect(() => parseMigration('a: [')).toThrow(/not valid YAML/);
});

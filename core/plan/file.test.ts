import { expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { releaseOf } from '@/testing/migration';
import { CHANGES, shopWith } from '@/testing/migration-cases';
import { migrationChecksum, parseMigration, printMigration, statedChecksum } from './file';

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

it('writes a long one a step a line, which is still YAML', () => {
  const odd = { ...migration.steps[0], cause: { path: 'a\u2028\x85\nsteps:\n"' } };
  const long = { ...migration, steps: Array.from({ length: 400 }, () => odd) };
  const written = printMigration(long);
  expect(written.split('\n').length).toBeLessThan(450);
  expect(parseMigration(written)).toEqual(long);
  expect(parseMigration(stringify(parse(written), { aliasDuplicateObjects: false }))).toEqual(long);
  expect(() => parseMigration(written.slice(0, -10))).toThrow(/not valid YAML/);
  expect([written, text].map(statedChecksum)).toEqual([long, migration].map(migrationChecksum));
});

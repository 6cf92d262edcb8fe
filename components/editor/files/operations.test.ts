import { expect, test } from 'vitest';
import { withChanges } from '@/core/repository';
import { filesOf } from '@/testing/schema';
import { creating, moving } from './operations';
import { treeRows } from './tree-rows';

const FILES = filesOf({ 'a.yaml': '1', 'sales/b.yaml': '2', 'sales/eu/c.tql': '3' });

test.each([
  ['sales/', 'shop', ['a.yaml', 'shop/b.yaml', 'shop/eu/c.tql']],
  ['sales/', '', ['a.yaml', 'b.yaml', 'eu/c.tql']],
  ['a.yaml', 'a.yaml', ['a.yaml', 'sales/b.yaml', 'sales/eu/c.tql']],
  ['a.yaml', 'A.yaml', ['A.yaml', 'sales/b.yaml', 'sales/eu/c.tql']],
])('%s moves to %j', (from, to, paths) => {
  expect(
    withChanges(FILES, moving(FILES, from, to))
      .map(({ path }) => path)
      .sort(),
  ).toEqual(paths);
});

test.each([
  ['a.yaml', /already exists/],
  ['A.YAML', /one file on Windows/],
  ['../a.yaml', /cannot be/],
  ['notes.txt', /cannot be/],
])('%s cannot be created or moved onto', (path, reason) => {
  expect(() => creating(FILES, path)).toThrow(reason);
  expect(() => moving(FILES, 'sales/b.yaml', path)).toThrow(reason);
});

test('folders come first, and a closed one hides its files', () => {
  const rows = treeRows(
    FILES.map(({ path }) => path),
    new Map(),
    new Set(['sales/eu/']),
  );
  expect(rows.map(({ path }) => path)).toEqual(['sales/', 'sales/eu/', 'sales/b.yaml', 'a.yaml']);
});

import { expect, it } from 'vitest';
import { readSchema } from '@/core/read';
import { mergeApart } from './apart';
import { mergeFiles } from './merge-files';

const BASE = {
  'a.yaml': 'object_type: a\nproperties: { x: string }\n',
  'b.yaml': 'object_type: b\n',
  'c.tql': 'define attribute n value string; entity c;\n',
};
const read = (files) => ({ files, ...readSchema(files) });
const version = (changes) =>
  read(
    Object.entries({ ...BASE, ...changes })
      .filter(([, text]) => text !== null)
      .map(([path, text]) => ({ path, text })),
  );
const sidesOf = (ours, theirs) => ({
  base: version({}),
  ours: version(ours),
  theirs: version(theirs),
});

it.each([
  [{ 'a.yaml': 'object_type: a\n' }, { 'b.yaml': 'object_type: b\nextends: c\n' }],
  [{ '0.yaml': 'object_type: d\nextends: a\n' }, { 'b.yaml': null }],
  [{ 'd.tql': 'define c owns n;\n' }, { 'e.tql': 'define entity e sub c;\n' }],
])('merges %j and %j as the full merge does', (ours, theirs) => {
  const sides = sidesOf(ours, theirs);
  const full = mergeFiles({
    base: sides.base.files,
    ours: sides.ours.files,
    theirs: sides.theirs.files,
  });
  expect([mergeApart(sides, read).files, []]).toEqual([full.files, full.conflicts]);
});

it.each([
  ['one file', { 'b.yaml': null }, { 'b.yaml': '# Note\nobject_type: b\n' }],
  ['an invalid result', { 'd.yaml': 'object_type: d\nextends: b\n' }, { 'b.yaml': null }],
  ['one edit twice', { 'd.tql': 'define c owns n;\n' }, { 'e.tql': 'define c owns n;\n' }],
  [
    'a rename',
    { 'd.yaml': 'consumer: d\nuses: [a.x]\n' },
    { 'a.yaml': 'object_type: a\nproperties: { y: { type: string, renamed_from: x } }\n' },
  ],
])('leaves %s to the full merge', (_case, ours, theirs) => {
  const sides = sidesOf(ours, theirs);
  expect(sides.ours.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(mergeApart(sides, read)).toBeUndefined();
});

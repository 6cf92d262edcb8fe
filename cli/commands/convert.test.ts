import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';

const LEGACY = `define
person sub entity, owns name;
name sub attribute, value string;
rule anonymous: when { $p isa person; } then { $p has name "?"; };
`;

test('writes a schema that `eom diff` finds unchanged, and lists its notes', async () => {
  const folder = tempFolder({ 'old/a.tql': LEGACY });
  const result = await eom([
    'convert',
    `${folder}/old`,
    '--to',
    'yaml',
    '--out',
    `${folder}/new`,
    '--json',
  ]);
  expect(result).toMatchObject({
    exitCode: 0,
    json: { files: ['a.yaml'], notes: [{ code: 'manual-upgrade', file: 'a.tql', line: 4 }] },
  });
  expect((await eom(['diff', `${folder}/old`, `${folder}/new`, '--json'])).json.class).toBe('NONE');
});

test('never overwrites what it converts', async () => {
  const folder = tempFolder({ 'a.tql': LEGACY });
  expect((await eom(['convert', folder, '--to', 'typeql', '--out', folder])).exitCode).toBe(2);
  expect(readFileSync(`${folder}/a.tql`, 'utf8')).toBe(LEGACY);
});

test('an invalid schema is refused, and an unknown language is wrong usage', async () => {
  const folder = tempFolder({ 'a.tql': 'define entity a sub b;' });
  const convert = (to) => eom(['convert', folder, '--to', to, '--out', `${folder}/out`, '--json']);
  expect(await convert('yaml')).toMatchObject({
    exitCode: 1,
    json: { diagnostics: [{ line: 1 }] },
  });
  expect((await convert('owl')).exitCode).toBe(2);
});

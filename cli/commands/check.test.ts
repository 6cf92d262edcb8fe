import { symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';

test('counts what a folder defines, however its files were saved', async () => {
  const folder = tempFolder({
    'people/CAFE.YAML': Buffer.from('\uFEFFobject_type: café\r\n', 'utf16le'),
    'near.yml': Buffer.from('link_type: near\nfrom: caf\xE9\nto: caf\xE9\n', 'latin1'),
    'migrations/1.1.0.yaml': 'up: []',
    'notes.txt': 'object_type: other',
  });
  symlinkSync(folder, `${folder}/people/loop`);
  expect(await eom(['check', folder, '--json'])).toMatchObject({
    exitCode: 0,
    json: { ok: true, counts: { objectTypes: 1, linkTypes: 1, sharedProperties: 0, functions: 0 } },
  });
});

test('an error gives exit 1, its place and its line', async () => {
  const file = `${tempFolder({ 'a.yaml': 'object_type: a\nabstrct: true\n' })}/a.yaml`;
  const [text, { exitCode, json }] = await Promise.all([
    eom(['check', file]),
    eom(['check', file, '--json']),
  ]);
  expect([exitCode, text.exitCode, json.ok]).toEqual([1, 1, false]);
  expect(json.diagnostics.filter(({ severity }) => severity === 'error')).toMatchObject([
    { code: 'unknown-key', file: 'a.yaml', line: 2, column: 1 },
  ]);
  expect(text.stdout).toContain(`${file}:2:1: error:`);
  expect(text.stdout).toContain('2 | abstrct: true\n      | ^^^^^^^\n');
});

test.each([
  ['missing', 'no such file or folder'],
  ['docs', 'holds no schema file'],
  ['docs/a.md', 'is not a schema file'],
])('the path %s is wrong usage', async (name, cause) => {
  const { exitCode, json } = await eom([
    'check',
    `${tempFolder({ 'docs/a.md': '' })}/${name}`,
    '--json',
  ]);
  expect(exitCode).toBe(2);
  expect(json).toMatchObject({ ok: false, error: { message: expect.stringContaining(cause) } });
});

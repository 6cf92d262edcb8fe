import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { eom, tempFolder } from '@/testing/cli';

const sdk = (folder, ...args) => eom(['sdk', folder, '--out', `${folder}/out`, '--json', ...args]);

test('writes a package at the version of the folder', async () => {
  const folder = tempFolder({ 'a.yaml': 'object_type: a\n', VERSION: '3.1.0\n' });
  const { json } = await sdk(folder, '--lang', 'typescript', '--space', 'shop');
  expect(json.files).toContain('src/index.ts');
  expect(JSON.parse(readFileSync(`${folder}/out/package.json`, 'utf8'))).toMatchObject({
    name: 'shop-sdk',
    version: '3.1.0',
    eom: { schemaHash: json.schemaHash },
  });
});

test('an invalid schema is refused, and a bad package name is wrong usage', async () => {
  const folder = tempFolder({ 'a.tql': 'define entity a sub b;' });
  expect((await sdk(folder, '--lang', 'go')).exitCode).toBe(1);
  expect((await sdk(folder, '--lang', 'python', '--package', 'a b')).exitCode).toBe(2);
});

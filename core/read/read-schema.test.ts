import { expect, test } from 'vitest';
import { decodeText } from '@/core/text';
import { diagnosticsOf, errorsOf, filesOf } from '@/testing/schema';
import { isSchemaFile, LARGEST_FILE, readSchema } from '.';

test.each([
  ['sales/Order.YML', true],
  ['schema.GQL', true],
  ['people/migrations/a.yaml', true],
  ['migrations/1.1.0.yaml', false],
  ['compiled/a.yaml', false],
  ['.github/workflows/ci.yml', false],
  ['sales/._order.yaml', false],
  ['README.md', false],
])('%s is a schema file: %s', (path, expected) => {
  expect(isSchemaFile(path)).toBe(expected);
});

test('the order in which files are given has no effect', () => {
  const files = filesOf({ 'b.yaml': 'object_type: a', 'a.yaml': 'object_type: a' });
  expect(errorsOf(files)).toMatchObject([{ code: 'duplicate-definition', file: 'b.yaml' }]);
  expect(errorsOf(files.toReversed())).toEqual(errorsOf(files));
});

test('a cached file is not parsed again', () => {
  const files = filesOf('object_type: a');
  const cache = new WeakMap();
  const read = () => readSchema(files, { cache }).schema.elements.objectType.get('a');
  expect(read()).toBe(read());
});

test('settings count at the root only', () => {
  const files = { 'eom.yaml': 'tier: core', 'a/eom.yaml': 'tier: experimental' };
  expect(readSchema(filesOf(files)).schema.settings.tier).toBe('core');
  expect(diagnosticsOf(files)).toMatchObject([{ code: 'misplaced-settings' }]);
});

test('a file over the limit is refused unread', () => {
  expect(errorsOf({ 'a.tql': ' '.repeat(LARGEST_FILE + 1) })).toMatchObject([
    { code: 'too-large' },
  ]);
});

test.each([
  ['Caf\xE9 d\xE9j\xE0 cr\xE9\xE9', false],
  ['\xCA\xEB\xE8\xE5\xED\xF2', true],
])('%s in a code page is suspect: %s', (bytes, isSuspect) => {
  const text = decodeText(Buffer.from(`object_type: a\ndescription: ${bytes}`, 'latin1'));
  expect(diagnosticsOf(text).some(({ code }) => code === 'suspect-encoding')).toBe(isSuspect);
});

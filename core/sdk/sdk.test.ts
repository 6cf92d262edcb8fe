import { Ajv2020 } from 'ajv/dist/2020';
import { expect, test } from 'vitest';
import { AWKWARD_NAMES } from '@/testing/awkward-names';
import { EVERY_KIND } from '@/testing/every-kind';
import { modelOf } from '@/testing/schema';
import { generateSdk, packageNameFault, schemaHash, SDK_LANGUAGES } from '.';
import { exportedName } from './go/syntax';
import { Scope, snakeCase } from './names';

function textOf(schema, language, options = {}) {
  const { files } = generateSdk(modelOf(schema), language, {
    space: 'shop',
    version: '2.1.0',
    ...options,
  });
  return files.map(({ text }) => text).join('\n');
}

test.each(SDK_LANGUAGES)('%s is pinned, and has the descriptions', (language) => {
  const text = textOf(EVERY_KIND, language);
  expect(text).toContain(schemaHash(modelOf(EVERY_KIND)));
  expect(text).toContain('2.1.0');
  expect(text).toContain('Someone who has bought from us.');
});

test('the hash follows meaning, not language or order', () => {
  const hash = (text) => schemaHash(modelOf(text));
  const owning = (owns) =>
    `define attribute x, value string; attribute y, value date; entity a, ${owns};`;
  const yaml = `shared_property: y\ntype: date\n---\nshared_property: x\ntype: string\n---
object_type: a\nproperties: { y: { shared: true }, x: { shared: true } }`;
  expect(hash(owning('owns x, owns y'))).toBe(hash(yaml));
  expect(hash(owning('owns x @key, owns y'))).not.toBe(hash(yaml));
});

test('a name that needs no respelling keeps it, whatever comes before it', () => {
  const names = ['firstName', 'first-name', 'first_name', 'class', '2fa', '名前'];
  const scope = new Scope((name) => name === 'class');
  const identifier = scope.claimAll(
    names.map((name) => ({ name })),
    snakeCase,
  );
  expect(names.map(identifier)).toEqual([
    'first_name_3',
    'first_name_2',
    'first_name',
    'class_',
    'x_2fa',
    '名前',
  ]);
});

test('Go has its acronyms, and skips abstract types on request', () => {
  expect(['user_id', 'api-urls', 'httpStatus', '名前'].map(exportedName)).toEqual([
    'UserID',
    'APIURLs',
    'HTTPStatus',
    'X名前',
  ]);
  expect(textOf(EVERY_KIND, 'go')).toContain('type Party struct');
  expect(textOf(EVERY_KIND, 'go', { skipAbstract: true })).not.toContain('type Party struct');
});

test('the JSON Schema admits what the ontology does', () => {
  const ajv = new Ajv2020().addSchema(JSON.parse(textOf(EVERY_KIND, 'json-schema')), 'shop');
  const customer = {
    customer_id: 'C',
    email: 'a@b.co',
    age: 3,
    home: { city: 'Oslo' },
    tags: ['a'],
  };
  const admits = (change) => ajv.validate('shop#/$defs/customer', { ...customer, ...change });
  expect(admits({})).toBe(true);
  const faults = [
    { email: 'a' },
    { email: undefined },
    { age: 151 },
    { country: 'SE' },
    { home: {} },
    { tags: 'a' },
    { other: 1 },
  ];
  expect(faults.filter(admits)).toEqual([]);
  expect(ajv.validate('shop#/$defs/action.ship', {})).toBe(false);
  expect(ajv.validateSchema(JSON.parse(textOf(AWKWARD_NAMES, 'json-schema')))).toBe(true);
});

test('a package name must suit its registry', () => {
  expect(packageNameFault('typescript', '@acme/shop')).toBeUndefined();
  expect(packageNameFault('go', 'example.com/acme/shop/v2')).toBeUndefined();
  for (const language of SDK_LANGUAGES) expect(packageNameFault(language, '../x')).toBeDefined();
});

import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { applyTextEdits } from '@/core/model';
import { readSchema } from '@/core/read';
import { emitYaml, YAML_LIMITS } from '@/core/yaml';
import { EVERY_KIND } from '@/testing/every-kind';
import { fuzzRuns, mutationsOf, YAML_PIECES } from '@/testing/mutate';
import { errorsOf, filesOf, modelOf } from '@/testing/schema';

const CLEAN = `object_type: shop
abstract: true
properties:
  name: { type: string, required: true }
  code: { type: string, required: true }
---
link_type: near
from: shop
to: shop
cardinality: many_to_one
`;

const meaningOf = (input) => emitYaml(modelOf(input).schema);

describe('as people save it', () => {
  test.each([
    ['a byte-order mark', `\uFEFF${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line break', CLEAN.trimEnd()],
    ['directives and markers', `%YAML 1.2\n---\n${CLEAN}...\n---\n# nothing\n`],
    ['an upper-case extension', { 'SHOP.YML': CLEAN }],
    ['a file called ontology.yaml', { 'ontology.yaml': CLEAN }],
    ['STRING', CLEAN.replaceAll('string', 'STRING')],
    ['Many-To-One', CLEAN.replace('many_to_one', 'Many-To-One')],
    ['yes', CLEAN.replaceAll('true', 'Yes')],
    ['camelCase keys', CLEAN.replace('object_type', 'objectType')],
    ['an alias', CLEAN.replace('name: {', 'name: &text {').replace(/code: .*/, 'code: *text')],
    ['a merge key', CLEAN.replace('name: {', 'name: &a {').replace(/code: .*/, 'code: { <<: *a }')],
    ['listed properties', CLEAN.replace(/(name|code): \{/g, '- { name: $1,')],
  ])('%s reads the same', (_, input) => {
    expect(meaningOf(input)).toBe(CLEAN);
  });

  test('values that YAML would give a type stay text', () => {
    const model = modelOf(
      'shared_property: a\ntype: string\nvalues: [NO, 007, 1.10, null, ~, 1e3, 0x1F, 2020-01-01]',
    );
    const expected = ['NO', '007', '1.10', 'null', '~', '1e3', '0x1F', '2020-01-01'];
    expect(model.sharedProperties.get('a').domain.values).toEqual(expected);
  });

  test('64-bit bounds keep their digits', () => {
    const model = modelOf('shared_property: a\ntype: long\nmax: 9223372036854775807');
    expect(model.sharedProperties.get('a').domain.max).toBe('9223372036854775807');
  });

  test("JavaScript's own names and other scripts are names like any", () => {
    const text = `object_type: 顧客
annotations:
  __proto__: a
properties:
  __proto__: string
  constructor: string
  größe: integer
`;
    expect(meaningOf(text)).toBe(text);
  });
});

describe('one mistake gives one message', () => {
  test.each([
    ['unknown-key', 2, 1, CLEAN.replace('abstract', 'abstrct')],
    ['unknown-key', 1, 1, CLEAN.replace('object_type', 'objet_type')],
    ['unknown-key', 4, 25, CLEAN.replace('required', 'requried')],
    ['duplicate-key', 5, 3, CLEAN.replace('code:', 'name:')],
    ['duplicate-key', 3, 1, CLEAN.replace('abstract: true', 'abstract: true\nAbstract: no')],
    ['duplicate-key', 6, 1, CLEAN.replace('---\n', '')],
    ['duplicate-definition', 12, 14, `${CLEAN}---\nobject_type: shop`],
    ['invalid-value', 2, 11, CLEAN.replace('true', 'maybe')],
    ['invalid-value', 10, 14, CLEAN.replace('many_to_one', 'many_to_on')],
    ['invalid-name', 4, 3, CLEAN.replace('name:', 'full name:')],
    ['missing-key', 8, 1, CLEAN.replace('to: shop\n', '')],
    ['missing-type', 4, 3, CLEAN.replace('type: string, ', '')],
    ['conflicting-keys', 4, 25, CLEAN.replace('true }', 'true, cardinality: 0..2 }')],
    ['unknown-kind', 12, 1, `${CLEAN}---\ncolour: red`],
    ['yaml-syntax', 4, 1, CLEAN.replaceAll('\n  ', '\n\t')],
    ['yaml-syntax', 2, 14, CLEAN.replace('abstract: true', 'description: a: b')],
    ['undefined-anchor', 5, 9, CLEAN.replace(/code: .*/, 'code: *text')],
    ['unsupported-format', 1, 9, { 'eom.yaml': 'format: 2' }],
  ])('%s at %i:%i', (code, line, column, input) => {
    expect(errorsOf(input)).toMatchObject([{ code, line, column }]);
  });

  test('and does not hide those of other documents', () => {
    const text = CLEAN.replace('abstract: true', 'description: "a').replace('to:', 'too:');
    expect(errorsOf(text).map(({ code }) => code)).toEqual(['yaml-syntax', 'unknown-key']);
  });

  test.each([
    CLEAN.replace('abstract', 'abstrct'),
    CLEAN.replace('many_to_one', 'many_to_on'),
    CLEAN.replace('---\n', ''),
  ])('with a fix that mends it', (text) => {
    const files = filesOf(text);
    const { fixes } = readSchema(files).diagnostics.find(({ severity }) => severity === 'error');
    expect(applyTextEdits(files, fixes[0].edits)[0].text).toBe(CLEAN);
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `x-${n + 1}: &a${n + 1} [*a${n}, *a${n}]`);
  const indented = Array.from({ length: 200 }, (_, depth) => `${' '.repeat(depth)}a:`);
  test.each([
    ['too-many-aliases', ['x-0: &a0 text', ...doubling].join('\n')],
    ['too-deep', `annotations: ${'['.repeat(100_000)}`],
    ['too-deep', indented.join('\n')],
    ['too-large', `description: ${'a'.repeat(YAML_LIMITS.documentSize)}`],
    ['undefined-anchor', 'annotations: &a { b: *a }'],
  ])('%s', (code, text) => {
    expect(errorsOf(`object_type: a\n${text}`)).toMatchObject([{ code }]);
  });
});

test('no mutation crashes the reader, or puts a diagnostic outside its file', () => {
  const samples = [...Object.values(EVERY_KIND), ...EVERY_KIND['schema.yaml'].split('---\n')];
  const paths = fc.constantFrom('a.yaml', 'a.yaml', 'eom.yaml', 'ontology.yaml', 'grai.yml');
  fc.assert(
    fc.property(paths, mutationsOf(samples, YAML_PIECES), (path, text) =>
      readSchema([{ path, text }]).diagnostics.every(
        ({ range }) => range.start >= 0 && range.start <= range.end && range.end <= text.length,
      ),
    ),
    fuzzRuns(2000),
  );
});

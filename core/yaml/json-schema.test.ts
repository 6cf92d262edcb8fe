import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { parse, parseAllDocuments } from 'yaml';
import { EVERY_KIND } from '@/testing/every-kind';
import { yamlJsonSchema } from './json-schema';
import { readYamlFile } from './read/file';

const accepts = new Ajv({ strictTypes: false }).compile(yamlJsonSchema());

test('the published file is that of the key tables (`vitest -u` writes it)', async () => {
  const text = `${JSON.stringify(yamlJsonSchema(), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot('../../schemas/eom.schema.json');
});

test('accepts every kind', () => {
  for (const document of Object.values(EVERY_KIND).flatMap((text) => parseAllDocuments(text))) {
    expect(accepts(document.toJS()), JSON.stringify(accepts.errors)).toBe(true);
  }
});

test.each([
  [true, '{ object_type: a, abstract: Yes, properties: [{ name: b, type: STRING }] }'],
  [true, '{ link_type: a, from: b, to: c, cardinality: Many-To-One }'],
  [true, '{ entity: a, source: { name: t }, x-note: 1, description: }'],
  [true, '[{ object_type: a }, { value_type: b, type: string, enum: [1, null] }]'],
  [false, '{ object_type: a, abstract: perhaps }'],
  [false, '{ object_type: a, descripton: b }'],
  [false, '{ object_type: a, properties: { b: { type: string, cardinality: lots } } }'],
  [false, '{ object_type: a, properties: { b: [string] } }'],
  [false, '{ link_type: a, from: b, to: c, cardinality: few_to_few }'],
  [false, '{ value_type: a }'],
  [false, '{ action_type: a, target: b, edits: [{ rename: c }] }'],
  [false, '{ colour: red }'],
])('agrees with the reader on %s for %s', (isValid, text) => {
  expect(accepts(parse(text))).toBe(isValid);
  expect(readYamlFile({ path: 'a.yaml', text }).diagnostics.length === 0).toBe(isValid);
});

test('agrees with the reader when any one key is misspelt or left out', () => {
  for (const document of parseAllDocuments(EVERY_KIND['schema.yaml'])) {
    const entries = Object.entries(document.toJS());
    for (let index = 1; index < entries.length; index++) {
      const [key, value] = entries[index];
      for (const changed of [
        entries.toSpliced(index, 1),
        entries.with(index, [`${key}z`, value]),
      ]) {
        const data = Object.fromEntries(changed);
        // That `from` and `to` come together is the reader's alone to say.
        if ('from' in data !== 'to' in data) continue;
        const { diagnostics } = readYamlFile({ path: 'a.yaml', text: JSON.stringify(data) });
        expect(accepts(data), JSON.stringify(data)).toBe(diagnostics.length === 0);
      }
    }
  }
});

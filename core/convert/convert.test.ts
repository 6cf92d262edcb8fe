import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { describeEdit, diffModels } from '@/core/diff';
import { parseTypeqlFile } from '@/core/typeql';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { corpusCases, corpusSchemas, hasCorpus, readCorpus } from '@/testing/corpus';
import { EVERY_KIND } from '@/testing/every-kind';
import { fuzzRuns } from '@/testing/mutate';
import { errorsOf, filesOf, modelOf } from '@/testing/schema';
import { convertSchema } from '.';

const convert = (input, to) => convertSchema(filesOf(input), to);
const textsOf = ({ files }) => Object.fromEntries(files.map(({ path, text }) => [path, text]));

function expectUnchanged(input, ...route) {
  const original = modelOf(input);
  let files = filesOf(input);
  for (const language of route) {
    files = convertSchema(files, language).files;
    expect(diffModels(original, modelOf(files)).edits.map(describeEdit)).toEqual([]);
  }
}

describe('there and back is no change', () => {
  test('for every kind of element', () => expectUnchanged(EVERY_KIND, 'typeql', 'yaml'));

  test('for generated schemas', () => {
    fc.assert(
      fc.property(arbitrarySchema, (files) => expectUnchanged(files, 'typeql', 'yaml')),
      fuzzRuns(100),
    );
  });

  test.skipIf(!hasCorpus).each([...corpusSchemas(), 'phone-calls/schema.gql'])('for %s', (name) => {
    expectUnchanged({ [name]: readCorpus(name) }, 'yaml', 'typeql');
    expectUnchanged({ [name]: readCorpus(name) }, 'typeql');
  });

  test.skipIf(!hasCorpus)("for the valid scripts of TypeDB's own tests", () => {
    const scripts = corpusCases('typeql-conformance.json').map((one) => ({ 'a.tql': one.script }));
    const valid = scripts.filter((script) => errorsOf(script).length === 0);
    expect(valid.length).toBeGreaterThan(100);
    for (const script of valid) expectUnchanged(script, 'yaml', 'typeql');
  });
});

test('TypeQL 2 is upgraded, with notes on what needs a person', () => {
  const result = convert(
    {
      'old.gql': `define
name sub attribute, value string, owns language;
language sub attribute, value string;
person sub entity, owns name;
rule anonymous: when { $p isa person; } then { $p has name "?"; };`,
    },
    'typeql',
  );
  const texts = textsOf(result);
  expect(parseTypeqlFile(result.files[0]).dialect).toBe('typeql3');
  expect(texts['old.tql']).toContain('owns name @card(0..)');
  expect(texts['old.yaml']).toContain('rule: anonymous');
  expect(result.notes.map(({ code }) => code)).toEqual(['manual-upgrade', 'manual-upgrade']);
});

test('comments are carried over, and never become `# @key` comments', () => {
  const yaml = `# People.
# @steward nobody
object_type: person
description: "a # b"
properties:
  age: integer # in years
# The end.
`;
  const there = convert(yaml, 'typeql');
  const comments = '# People.\n# Note: @steward nobody\n# age: in years\n';
  expect(there.files[0].text).toContain(comments);
  expect(there.notes).toEqual([]);
  const [{ text }] = convertSchema(there.files, 'yaml').files;
  expect(text).toContain(`${comments}object_type: person`);
  expect(text).toMatch(/# The end\.\n$/);
});

test('elements stay in their Ontologies, and settings as they were written', () => {
  const settings = { 'eom.yaml': 'tier: core # strict', 'hr/ontology.yaml': 'version: 2' };
  const texts = textsOf(
    convert({ ...settings, 'a.yaml': 'object_type: a', 'hr/x/b.yaml': 'object_type: b' }, 'typeql'),
  );
  expect(texts).toEqual({
    ...settings,
    'schema.tql': 'define\n\nentity a;\n',
    'hr/schema.tql': 'define\n\nentity b;\n',
  });
});

test('a YAML file is rewritten only when TypeQL adds to it', () => {
  const files = {
    'a.yaml': 'object_type:   a',
    'b.yaml': 'object_type:   b',
    'b.tql': 'define attribute size, value integer; b owns size;',
  };
  const texts = textsOf(convert(files, 'yaml'));
  expect(Object.keys(texts)).toEqual(['a.yaml', 'b.yaml']);
  expect(texts['a.yaml']).toBe(files['a.yaml']);
  expectUnchanged(files, 'yaml');
});

test('a grai.build project becomes native YAML', () => {
  const project = { 'grai.yml': 'name: shop', 'entities/a.yml': 'entity: a\nsource: t' };
  expect(textsOf(convert(project, 'yaml'))).toEqual({
    'ontology.yaml': 'ontology: shop\n',
    'entities/a.yml': 'object_type: a\nannotations:\n  source: t\n',
  });
});

test('a schema with errors is not converted', () => {
  expect(convert('object_type: a\nextends: b', 'typeql')).toMatchObject({
    files: [],
    errors: [{ code: 'undefined-name' }],
  });
});

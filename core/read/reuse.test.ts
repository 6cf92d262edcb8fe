import fc from 'fast-check';
import { expect, test } from 'vitest';
import { diffModels } from '@/core/diff';
import { hasErrors } from '@/core/model';
import type { Model, SourceFile } from '@/core/model';
import { planChecks, planMigration } from '@/core/plan';
import { arbitrarySchema } from '@/testing/arbitrary-schema';
import { arbitraryTypeqlChange } from '@/testing/arbitrary-typeql';
import { fuzzRuns } from '@/testing/mutate';
import { readSchema } from './read-schema';

/** The order of a map shows in emitted files, so it counts. */
function written(value: unknown) {
  return JSON.stringify(value, (_key, item) => (item instanceof Map ? [...item] : item));
}

/** Each step removes a file, or writes one of `others` over it or beside it. */
const steps = fc.array(
  fc.record({
    does: fc.constantFrom('remove', 'replace', 'add', 'add'),
    at: fc.noBias(fc.nat(999)),
    other: fc.noBias(fc.nat(999)),
    isKept: fc.boolean(),
  }),
  { minLength: 8, maxLength: 12 },
);
type Steps = typeof steps extends fc.Arbitrary<infer Value> ? Value : never;

function fileOf(text: string, place: number | string): SourceFile {
  return { path: `${place}.${/^(un|re)?define/.test(text) ? 'tql' : 'yaml'}`, text };
}

function planOf(before: Model, after: Model) {
  const diff = diffModels(before, after);
  const migration = planMigration({ before, after, diff, version: '2.0.0' });
  return written([migration, planChecks({ before, after, migration }, diff.edits)]);
}

function expectFreshResults(texts: string[], others: string[], edits: Steps) {
  const cache = new WeakMap();
  let files = texts.map(fileOf);
  let previous = readSchema(files, { cache }).model;
  edits.forEach(({ does, at, other, isKept }, step) => {
    const index = at % Math.max(1, files.length);
    const added =
      does === 'remove' ? [] : [fileOf(others[other % others.length], `${index}-${step}`)];
    const next = files.toSpliced(index, does === 'add' ? 0 : 1, ...added);
    const before = written(previous);
    const result = readSchema(next, { cache, previous });
    expect(written(result)).toBe(written(readSchema(next)));
    expect(written(previous)).toBe(before);
    const [old, fresh] = [readSchema(files), readSchema(next)];
    if (!hasErrors([...old.diagnostics, ...fresh.diagnostics])) {
      expect(planOf(previous, result.model)).toBe(planOf(old.model, fresh.model));
    }
    if (isKept) [files, previous] = [next, result.model];
  });
}

const ODD_YAML = [
  'object_type: e0\nextends: e1',
  'interface: e1',
  'link_type: r0\nfrom: e0\nto: e1',
  'shared_property: a0\ntype: date',
  'value_type: string\nbase: integer',
];

const ODD_TYPEQL = [
  ...['e0', 'e1', 'e2'].flatMap((name) => [
    `# @name other\nentity ${name};`,
    `entity ${name}, sub e3;`,
    `entity e3, sub ${name};`,
    `${name} plays r0:x @card(1);`,
    `${name} plays x;`,
    `${name} owns a0;`,
    `relation ${name};`,
  ]),
  ...['a0', 'a1'].flatMap((name) => [
    `# @name other\nattribute ${name};`,
    `# @local\nattribute ${name};`,
    `# @sensitivity restricted\nattribute ${name};`,
    `e0 owns ${name}[];`,
    `${name} value string @regex("^a");`,
  ]),
  ...['x', 'y', 'z'].map((role) => `relation r0,\n# @name part\nrelates ${role};`),
  'attribute place, value point;',
  '# @name spot\nstruct point: x value double;',
  'entity broken, owns',
].map((statement) => `define\n${statement}`);

const LATER_QUERIES = ['undefine e2;', 'redefine entity e1 label e9;', 'define old sub e0;'];

test('YAML read after another version is as if read afresh', () => {
  const documents = arbitrarySchema.map((files) =>
    files.flatMap(({ text }) => text.split(/^---\n/m)),
  );
  const retyped = (text: string) => text.replace(/(type|base): \w+$/m, '$1: boolean');
  fc.assert(
    fc.property(documents, documents, steps, (texts, others, edits) => {
      const emptied = texts.map((text) => text.split('\n')[0]);
      expectFreshResults(texts, [...others, ...texts.map(retyped), ...emptied, ...ODD_YAML], edits);
    }),
    fuzzRuns(40),
  );
});

test('TypeQL read after another version is as if read afresh', () => {
  const statementsOf = (text: string) =>
    text
      .replace('define\n', '')
      .split(/(?<=;)\n/)
      .map((statement) => `define\n${statement}`);
  fc.assert(
    fc.property(arbitraryTypeqlChange, steps, ({ before, after }, edits) => {
      const others = [...statementsOf(after), ...ODD_TYPEQL, ...LATER_QUERIES, ...ODD_YAML];
      expectFreshResults(statementsOf(before), others, edits);
    }),
    fuzzRuns(80),
  );
});

test.each([
  ['YAML', 'object_type: kept', 'object_type: edited'],
  ['TypeQL', 'define entity kept;', 'define entity edited;'],
])('what an edit of %s leaves alone is not made again', (_language, kept, edited) => {
  const cache = new WeakMap();
  const file = fileOf(kept, 0);
  const previous: Model = readSchema([file], { cache }).model;
  const { model } = readSchema([file, fileOf(edited, 1)], { cache, previous });
  expect(model.objectTypes.get('kept')).toBe(previous.objectTypes.get('kept'));
  expect([...model.objectTypes.keys()]).toEqual(['kept', 'edited']);
});

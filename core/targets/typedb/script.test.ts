import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffModels } from '@/core/diff';
import { arbitraryTypeqlChange } from '@/testing/arbitrary-typeql';
import { corpusCases } from '@/testing/corpus';
import { releaseOf } from '@/testing/migration';
import { CHANGES, shopWith } from '@/testing/migration-cases';
import { fuzzRuns } from '@/testing/mutate';
import { modelOf } from '@/testing/schema';
import { compareOutlines } from './compare';
import { typedbScript } from './plan';
import { sideOf } from './side';

const queriesOf = (before, after) =>
  typedbScript(releaseOf(before, after)).statements.map(({ text }) => text);

/** The model that results from running the scripts of both versions, one after the other. */
function replayed(before, after) {
  const queries = [...queriesOf(undefined, before), ...queriesOf(before, after)];
  const schemaQueries = queries.filter((query) => !query.startsWith('match'));
  return modelOf({ 'script.tql': schemaQueries.join('\nend;\n') });
}

function expectReplay(before, after) {
  const differences = compareOutlines(
    sideOf(modelOf(after)).outline,
    sideOf(replayed(before, after)).outline,
  );
  expect(differences).toEqual([]);
}

describe('the TypeDB script', () => {
  it('turns any schema into any other', () => {
    fc.assert(
      fc.property(arbitraryTypeqlChange, ({ before, after }) => {
        const wanted = modelOf(after.replace(/^# @renamed_from.*\n/gm, ''));
        expect(diffModels(replayed(before, after), wanted).edits).toEqual([]);
      }),
      fuzzRuns(60),
    );
  });

  it.each(CHANGES)('%s', (_, schema) => expectReplay(shopWith(), schema));

  it('makes every change of the corpus', ({ skip }) => {
    const cases = corpusCases('changes.json');
    skip(cases.length === 0);
    for (const { before, after } of cases) expectReplay(before, after);
  });

  it('is empty when nothing changes', () => {
    expect(queriesOf(shopWith(), shopWith())).toEqual([]);
  });

  it('renames in place, makes one change in each redefine, and follows with the functions', () => {
    const schema = (type, name, card, hint = '') =>
      `define
      attribute name, value ${name};
      ${hint}
      entity ${type}, owns name ${card};
      fun count() -> integer: match $x isa ${type}; return count;`.replace(
        'fun count',
        'fun total',
      );
    const after = schema('client', 'integer', '@card(0..5)', '# @renamed_from person');
    expect(queriesOf(schema('person', 'string', '@card(0..3)'), after)).toEqual([
      'redefine entity person label client;',
      'redefine name value integer;',
      'redefine client owns name @card(0..5);',
      'redefine fun total() -> integer: match $x isa client; return count;',
    ]);
  });

  it('replaces a struct together with what holds it', () => {
    const schema = (
      field,
    ) => `define struct inner: ${field} value string; struct outer: part value inner;
      attribute place, value outer; entity shop, owns place;`;
    expectReplay(schema('street'), schema('road'));
  });

  it('fills in defaults, and says what only a publish does to data', () => {
    const after = shopWith({
      'name: string': `name: { type: string, required: true, default: 'a"b' }`,
      'age: string': 'age: integer',
      ', score: double': '',
    });
    const { statements, notes } = typedbScript(releaseOf(shopWith(), after));
    expect(statements.at(-1).text).toContain(String.raw`insert $x has name "a\"b";`);
    expect(notes.join('\n')).toMatch(
      /archives the data of customer\.score[^]*converts the data of customer\.age/,
    );
  });
});

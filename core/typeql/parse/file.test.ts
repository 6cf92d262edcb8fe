import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readSchema } from '@/core/read';
import { findingsOf, fixed } from '@/testing/findings';
import { fuzzRuns, mutationsOf } from '@/testing/mutate';
import { parseTypeqlFile } from './file';

const parse = (text) => parseTypeqlFile({ path: 'a.tql', text });

const MODERN = `define
# @steward ana@example.com
entity person @doc("Someone."), owns name @key, owns tags[] @distinct, plays friendship:friend;
entity child sub person, owns age @range(0..17);
relation friendship, relates friend @card(2);
relation kinship sub friendship, relates kin as friend;
attribute name, value string @regex("^\\w+$");
attribute tags, value string @values("a", "b");
attribute age, value integer;
struct place: city value string, zip value integer?;
fun friends($p: person) -> { person }:
  match friendship ($p, friend: $f); not { $f has age < 3 + abs(-1); };
  return { $f };
end;
undefine owns tags[] from person; end;
redefine entity child label minor;
`;
const LEGACY = `define
name sub attribute, datatype string, regex "a";
person sub entity, abstract, key name, plays friend;
friendship sub relation, relates friend;
mutual sub rule, when { (friend: $a) isa friendship; }, then { $a has name "a"; };
`;

describe('parseTypeqlFile', () => {
  it('gives the ranges of statements and clauses', () => {
    const [person] = parse(MODERN).queries[0].statements;
    const textOf = ({ range }) => MODERN.slice(range.start, range.end);
    expect(textOf(person)).toMatch(/^entity person .*friend;$/);
    expect(person.clauses.map(textOf)).toEqual([
      'owns name @key',
      'owns tags[] @distinct',
      'plays friendship:friend',
    ]);
  });

  it('detects the dialect', () => {
    const texts = [MODERN, LEGACY, 'define a sub entity, owns b;', 'define a owns b;'];
    expect(texts.map((text) => parse(text).dialect)).toEqual([
      'typeql3',
      'graql',
      'typeql2',
      undefined,
    ]);
  });

  it('takes unreserved keywords as names', () => {
    const text = `define attribute value, value date; attribute label value string; entity rule;
      entity abstract owns value, owns label; entity constructor; entity __proto__; rule owns label;`;
    expect(findingsOf(text)).toEqual([]);
  });

  const FIXABLE = [
    ['entity child', 'entty child', 'syntax-error: entty'],
    ['owns age', 'ownz age', 'syntax-error: ownz'],
    ['@key', '@kye', 'unknown-annotation: @kye'],
    ['@key,', '@key', 'syntax-error: y'],
    ['@key', '@key()', 'syntax-error: @key()'],
    ['value integer;', 'value integer', 'syntax-error: r'],
    ['define\n', 'defin\n', 'syntax-error: defin'],
    ['owns age', 'owns aeg', 'undefined-name: aeg'],
    ['sub person', 'sub persn', 'undefined-name: persn'],
    ['friendship:friend', 'frendship:friend', 'undefined-name: frendship'],
    ['friendship:friend', 'friendship:frend', 'undefined-name: frend'],
    ['friendship:friend', 'kinship:friend', 'undefined-name: kinship'],
    ['value integer;', 'value intger;', 'undefined-name: intger'],
    ['@steward', '@stewart', 'unknown-key: stewart'],
    ['has age', 'has aeg', 'undefined-name: aeg'],
  ];
  it.each(FIXABLE)('reports %j written as %j once, with a fix', (right, wrong, finding) => {
    const text = MODERN.replace(right, wrong);
    const errors = findingsOf({ 'a.tql': text }).filter((one) => !one.startsWith('warning'));
    expect(errors).toEqual([finding]);
    expect(fixed({ 'a.tql': text })[0].text).toBe(MODERN);
  });

  it.each([
    [
      '"Someone.")',
      '"Someone.)',
      'syntax-error: "Someone.), owns name @key, owns tags[] @distinct, plays friendship:friend;',
    ],
    ['@card(2)', '@card(two)', 'syntax-error: two'],
    ['age, value integer', 'age, value', 'syntax-error: ;'],
    ['relates friend @card(2)', 'relates 7', 'syntax-error: 7'],
    ['city value', 'city', 'syntax-error: string'],
    ['not {', 'not', 'syntax-error: $f'],
    ['owns age', 'has age', 'mixed-dialects: has'],
    ['@card(2)', '@cascade', 'unsupported: @cascade'],
    ['"Someone."', '"C:\\dir"', 'invalid-escape: "C:\\dir"'],
    ['struct place', 'struct first', 'reserved-name: first'],
    ['return { $f }', 'return first $f', 'return-mismatch: return first $f;'],
    ['return { $f }', 'return { $other }', 'unbound-variable: $other'],
    ['  return', 'insert $f has age 1; return', 'write-in-function: insert'],
  ])('reports %j written as %j once, and reads on', (right, wrong, finding) => {
    const text = `${MODERN.replace(right, wrong).split('\nend;')[0]}\nentity late owns nothing;`;
    const errors = findingsOf(text).filter((one) => !one.startsWith('warning'));
    expect(errors).toEqual([finding, 'undefined-name: nothing']);
  });

  it('refuses data queries, deep nesting, and files that are not TypeQL', () => {
    expect(findingsOf('define entity a;\ninsert $a isa a; $b isa a;')).toEqual([
      'not-a-schema: insert',
    ]);
    const deep = `define entity a; fun f() -> { a }: match ${'{ '.repeat(50_000)}`;
    expect(findingsOf(deep)).toEqual(['too-deep: {']);
    expect(parse('1;'.repeat(5000)).diagnostics.at(-1).code).toBe('too-many-errors');
  });

  it('survives mutations, and keeps every range inside the text', () => {
    const pieces = [
      ...' \n,;:()[]{}"\'\\@#$?.-\0😀',
      ...['define ', 'undefine ', 'redefine ', 'end;', 'sub ', ' as ', 'fun ', 'rule ', ' from '],
      ...['# @name x\n', '# @local\n', '# @played_by ', '@card(', '..', 'label ', '__proto__'],
    ];
    const survives = (text) => {
      for (const { range } of readSchema([{ path: 'a.tql', text }]).diagnostics) {
        expect(0 <= range.start && range.start <= range.end && range.end <= text.length).toBe(true);
      }
    };
    fc.assert(fc.property(mutationsOf([MODERN, LEGACY], pieces), survives), fuzzRuns(1500));
  });
});

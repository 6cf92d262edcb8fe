import { expect, it } from 'vitest';
import { policy } from '@/testing/policy';
import { modelOf } from '@/testing/schema';
import { diffModels } from '.';

const SCHEMA = `define
attribute id @abstract, value string;
attribute isbn sub id;
attribute title, value string;
attribute pages, value integer @range(1..2000);
attribute format, value string @values("paper", "audio") @regex("^[a-z]+$");
attribute tag, value string;
entity work @abstract, owns title @card(1);
entity book sub work, owns isbn @key, owns pages, owns format, owns tag @card(0..), plays credit:piece;
entity film sub work, plays credit:piece;
entity person, owns tag @unique, plays credit:maker;
relation credit, relates piece @card(1), relates maker @card(1..3);
relation acting sub credit;
fun long($least: integer) -> { book }: match $b isa book, has pages > $least; return { $b };
`;

/** The class, then pairs of a text and what replaces it everywhere. */
const CASES = [
  ['NONE', '"paper", "audio"', '"audio", "paper"'],
  ['NONE', 'plays credit:maker', 'plays credit:maker @card(0..)'],
  ['NONE', 'match $b', 'match # long ones\n    $b'],
  ['ADDITIVE', 'relates piece', 'relates witness, relates piece'],
  ['ADDITIVE', 'film sub work', 'film sub work, plays credit:maker'],
  ['ADDITIVE', 'entity film', 'entity shelf, owns title @key;\nentity film'],
  ['ADDITIVE', ', plays credit:piece', '', 'title @card(1)', '$&, plays credit:piece'],
  ['NON_BREAKING', ' @regex("^[a-z]+$")', ''],
  ['NON_BREAKING', '@values("paper", "audio") ', ''],
  ['NON_BREAKING', '1..2000', '1..'],
  ['NON_BREAKING', '1..3', '1..'],
  ['NON_BREAKING', ' @unique', ''],
  ['NON_BREAKING', 'work @abstract', 'work'],
  ['NON_BREAKING', '$least', '$limit'],
  ['NON_BREAKING', ' @range(1..2000)', '', 'owns pages', '$& @range(1..2000)'],
  ['BREAKING', '1..2000', '2..3000'],
  ['BREAKING', '"audio"', '"ebook"'],
  ['BREAKING', 'tag, value string', 'tag, value integer'],
  ['BREAKING', 'isbn @key', 'isbn @unique @card(1)'],
  ['BREAKING', 'owns pages', 'owns pages @unique'],
  ['BREAKING', 'tag @card(0..)', 'tag[]'],
  ['BREAKING', 'film sub work', 'film'],
  ['BREAKING', 'isbn sub id', 'isbn, value string'],
  ['BREAKING', 'plays credit:maker', 'plays credit:maker @card(0..9)'],
  ['BREAKING', 'relates piece', 'relates witness @card(1), relates piece'],
  ['BREAKING', 'acting sub credit', 'acting sub credit, relates actor as maker'],
  ['BREAKING', '$least: integer', '$least: double'],
  ['BREAKING', 'fun long', 'fun thick'],
];

function editsAfter(replacements: string[]) {
  let text = SCHEMA;
  for (let index = 0; index < replacements.length; index += 2) {
    expect(text).toContain(replacements[index]);
    text = text.replaceAll(replacements[index], replacements[index + 1]);
  }
  return diffModels(modelOf(SCHEMA), modelOf(text)).edits;
}

it.each(CASES)('is %s when %j becomes %j', (expected, ...replacements) => {
  expect(policy.classify(editsAfter(replacements)).class).toBe(expected);
});

it('breaks a link that specialises the role which its abstract parent narrows', () => {
  const schema = (most: number) =>
    modelOf(`define relation tie @abstract, relates member @card(0..${most});
      relation pair sub tie, relates partner as member @card(0..2), relates guest as member;`);
  expect(policy.classify(diffModels(schema(5), schema(2)).edits).class).toBe('BREAKING');
});

it('follows a rename into the signature and body of a function', () => {
  const edits = editsAfter([
    ...['book', 'volume', 'entity volume', '# @renamed_from book\n$&'],
    ...['pages', 'length', 'attribute length', '# @renamed_from pages\n$&'],
  ]);
  expect(edits.map(({ kind }) => kind)).toEqual(['element_renamed', 'element_renamed']);
});

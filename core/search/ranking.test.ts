import { expect, it } from 'vitest';
import { markMatches, rank, readQuery, textScore, wordsOf } from '.';

const order = (candidates) =>
  rank(
    Object.entries(candidates).map(([name, own]) => ({
      name,
      text: 0,
      meaning: 0,
      links: [],
      ...own,
    })),
  )
    .map(({ candidate }) => candidate.name)
    .join(' ');

it.each([
  ['Zoë_Müller-007', ['zoe', 'muller', '007']],
  ['ΟΔΟΣ ﬁn', ['οδοσ', 'fin']],
  ['東京x がく', ['東', '京', 'x', 'が', 'く']],
  ['हिन्दी 한국', ['हिन्दी', '한국']],
  ['@(*)|"\\\0', []],
])('splits %j', (text, words) => {
  expect(wordsOf(text)).toEqual(words);
});

it('scores a name over other text, and a whole word over its beginning', () => {
  const score = (text, isName) => textScore(readQuery('ana'), [{ text, isName }]);
  const scores = [
    score('Ana', true),
    score('Ana Lima', true),
    score('met Ana', false),
    score('Anabel', false),
    score('Banana', true),
  ];
  expect(scores).toEqual([...new Set(scores)].sort((a, b) => b - a));
  expect(scores.at(-1)).toBe(0);
});

it('fuses by rank, so that second in both lists beats first in one', () => {
  const candidates = {
    words: { text: 900 },
    near: { meaning: 0.99 },
    both: { text: 2, meaning: 0.4 },
  };
  expect(order(candidates)).toBe('both words near');
});

it('lifts results that are linked to each other, but not over an exact name', () => {
  const exact = textScore(readQuery('ana'), [{ text: 'Ana', isName: true }]);
  const linked = { text: 5, links: ['ab'] };
  expect(order({ alone: { text: 6 }, a: linked, b: linked, exact: { text: exact } })).toBe(
    'exact a b alone',
  );
});

it('marks the words that match, and keeps the rest', () => {
  expect(markMatches(readQuery('zoe'), '<b>Zoëy</b>')).toEqual([
    { text: '<b>', isMatch: false },
    { text: 'Zoëy', isMatch: true },
    { text: '</b>', isMatch: false },
  ]);
});

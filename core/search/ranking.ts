import { wordsOf } from './words';
import type { Query } from './words';

/** Reciprocal rank fusion's usual constant: the first place is worth 1.6% more than the second. */
const RANK_OFFSET = 60;
const BOOST_PER_LINKED_RESULT = 0.02;
const MOST_LINKED_RESULTS = 3;
/** For each doubling of its links, up to 32: enough to settle a tie, and no more. */
const BOOST_PER_DOUBLING = 0.002;
const MOST_DOUBLINGS = 5;

export interface Field {
  text: string;
  /** A name or a key, which counts for more than other text. */
  isName: boolean;
}

export interface Candidate {
  /** Its `textScore`. */
  text: number;
  /** Its similarity to the query, or 0 when it is not among the nearest. */
  meaning: number;
  /** Two candidates are linked when they share one of these. */
  links: string[];
}

export type Reason = 'text' | 'meaning' | 'links';

export interface Ranked<Found> {
  candidate: Found;
  score: number;
  reasons: Reason[];
}

/** What `textScore` adds when a name or key is the query itself. */
const EXACT = 1000;

/** 0 unless every term begins a word of some field. Whole words, names and phrases count for more. */
export function textScore({ terms, phrase }: Query, fields: Field[]): number {
  const read = fields.map(({ text, isName }) => ({ words: wordsOf(text), weight: isName ? 2 : 1 }));
  const best = (score: (words: string[]) => number): number =>
    read.reduce((most, { words, weight }) => Math.max(most, weight * score(words)), 0);
  const scores = terms.map((term) =>
    best((words) =>
      words.includes(term) ? 3 : Number(words.some((word) => word.startsWith(term))),
    ),
  );
  if (terms.length === 0 || scores.includes(0)) return 0;
  // The less else a field holds, the more it is about the phrase.
  const share = best((words) =>
    ` ${words.join(' ')}`.includes(` ${phrase}`) ? 1 + terms.length / words.length : 0,
  );
  const isExact = read.some(({ words, weight }) => weight > 1 && words.join(' ') === phrase);
  return scores.reduce((sum, score) => sum + score, share + (isExact ? EXACT : 0));
}

/** Equal scores share a rank, so that neither a store's order nor chance decides. */
function reciprocalRanks(scores: number[]): number[] {
  const sorted = scores.toSorted((a, b) => b - a);
  return scores.map((score) => (score > 0 ? 1 / (RANK_OFFSET + 1 + sorted.indexOf(score)) : 0));
}

function countLinkedResults(candidates: Candidate[]): number[] {
  const holders = new Map<string, number[]>();
  for (const [at, { links }] of candidates.entries()) {
    for (const link of links) holders.set(link, [...(holders.get(link) ?? []), at]);
  }
  return candidates.map(
    ({ links }, at) => new Set([at, ...links.flatMap((link) => holders.get(link)!)]).size - 1,
  );
}

/** Fuses the ranks by text and by meaning, then boosts by links. An exact name or key stays first. */
export function rank<Found extends Candidate>(candidates: Found[]): Ranked<Found>[] {
  const byText = reciprocalRanks(candidates.map(({ text }) => text));
  const byMeaning = reciprocalRanks(candidates.map(({ meaning }) => meaning));
  const linked = countLinkedResults(candidates);
  const ranked = candidates.map((candidate, at): Ranked<Found> => {
    const boost =
      BOOST_PER_LINKED_RESULT * Math.min(linked[at]!, MOST_LINKED_RESULTS) +
      BOOST_PER_DOUBLING * Math.min(Math.log2(1 + candidate.links.length), MOST_DOUBLINGS);
    const parts = { text: byText[at]!, meaning: byMeaning[at]!, links: linked[at]! };
    return {
      candidate,
      score: (parts.text + parts.meaning) * (1 + boost) + Number(candidate.text > EXACT),
      reasons: (['text', 'meaning', 'links'] as const).filter((reason) => parts[reason] > 0),
    };
  });
  return ranked.sort((a, b) => b.score - a.score);
}

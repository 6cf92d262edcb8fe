import { WORD, wordsOf } from './words';
import type { Query } from './words';

export interface Stretch {
  text: string;
  /** It is a word that the query asks for. */
  isMatch: boolean;
}

export function mentions({ terms }: Query, text: string): boolean {
  return wordsOf(text).some((word) => terms.some((term) => word.startsWith(term)));
}

/** The whole text, cut at the edges of the words that match. */
export function markMatches(query: Query, text: string): Stretch[] {
  const stretches: Stretch[] = [];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (!mentions(query, word)) continue;
    stretches.push({ text: text.slice(end, index), isMatch: false }, { text: word, isMatch: true });
    end = index + word.length;
  }
  return [...stretches, { text: text.slice(end), isMatch: false }].filter((one) => one.text);
}

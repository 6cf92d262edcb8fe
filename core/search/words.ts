/** Splitting text here, and not in a store, makes both stores agree and keeps a query mere words. */

/** Scripts that put no space between words are found character by character. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
export const WORD = new RegExp(
  String.raw`[${UNSPACED}]\p{M}*|(?:(?![${UNSPACED}])[\p{L}\p{N}]\p{M}*)+`,
  'gu',
);
const ACCENTS = /[\u0300-\u036f]/g;
const LONGEST_WORD = 48;
const MOST_TERMS = 16;

function split(text: string): string[] {
  return (text.match(WORD) ?? []).map((word) =>
    word.length > LONGEST_WORD ? [...word].slice(0, LONGEST_WORD).join('') : word,
  );
}

/** In lower case and without accents. */
export function wordsOf(text: string): string[] {
  const folded = text.normalize('NFKD').toLowerCase().replace(ACCENTS, '').replaceAll('ς', 'σ');
  return split(folded.normalize('NFC'));
}

export interface Query {
  /** All its words, joined by spaces. */
  phrase: string;
  /** Each must begin a word of a result. */
  terms: string[];
  /** The words with their accents, for comparing with values as they are stored. */
  typed: string[];
}

export function readQuery(text: string): Query {
  const words = wordsOf(text);
  return {
    phrase: words.join(' '),
    terms: [...new Set(words)].slice(0, MOST_TERMS),
    typed: split(text.toLowerCase()).slice(0, MOST_TERMS),
  };
}

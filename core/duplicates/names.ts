import { FILLERS, PADDING, SPELLINGS, SYNONYMS } from './vocabulary';

export interface Name {
  /** In lower case and singular, with abbreviations written out. */
  words: string[];
  /** The words joined, so that `e_mail` and `email` agree. */
  spelling: string;
  /** Without padding such as `_record` or `_v2`, and in any order. */
  core: string;
  /** The same, with one word standing for all its synonyms. */
  sense: string;
}

/**
 * - `same`: one name, written in two ways.
 * - `close`: apart from padding, word order or a synonym.
 * - `misspelt`: one letter apart.
 * - `within`: one adds words to the other.
 * - `contrasting`: they differ on purpose, as `billing_address` and `shipping_address` do.
 */
export type NameLikeness = 'same' | 'close' | 'misspelt' | 'within' | 'contrasting' | 'unrelated';

const SHORTEST_MISSPELT = 6;
const LONGEST_MISSPELT = 40;

function singular(word: string): string {
  if (word.length <= 3 || !word.endsWith('s') || /(ss|us|is|news)$/.test(word)) return word;
  if (/(ss|x|ch|sh|tus)es$/.test(word)) return word.slice(0, -2);
  return word.replace(/(?<!mov|cook)ies$/, 'y').replace(/s$/, '');
}

export function wordsOf(name: string): string[] {
  const words = name
    .normalize('NFKC')
    .replace(/(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, ' ')
    .toLowerCase()
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter((word) => word !== '' && !FILLERS.has(word))
    .map(singular)
    .map((word) => SPELLINGS.get(word) ?? word);
  return words.length > 0 ? words : [name];
}

/** Words keep their order where numbers are among them: `p_1_2` is not `p_2_1`. */
export function keyOf(words: readonly string[]): string {
  return words.some((word) => /\d/.test(word)) ? words.join(' ') : words.toSorted().join('');
}

export function senseOf(words: readonly string[]): string {
  return SYNONYMS.get(words.join('')) ?? keyOf(words.map((word) => SYNONYMS.get(word) ?? word));
}

export function readName(name: string): Name {
  const words = wordsOf(name);
  const unpadded = words.filter((word) => !PADDING.has(word) && !/^v\d+$/.test(word));
  const core = unpadded.length > 0 ? unpadded : words;
  const spelling = words.join(' ').replace(/(?<!\d) | (?!\d)/g, '');
  return { words, spelling, core: keyOf(core), sense: senseOf(core) };
}

/** Itself, and itself without each letter. Two names that are one slip apart share one of these. */
export function slipsOf({ spelling }: Name): string[] {
  const { length } = spelling;
  if (length < SHORTEST_MISSPELT || length > LONGEST_MISSPELT || /\d/.test(spelling)) return [];
  const shorter = Array.from({ length }, (_, at) => spelling.slice(0, at) + spelling.slice(at + 1));
  return [...new Set([spelling, ...shorter])];
}

function isMisspelt(a: Name, b: Name): boolean {
  if (a.spelling[0] !== b.spelling[0]) return false;
  if (Math.abs(a.spelling.length - b.spelling.length) > 1) return false;
  const differing = a.words.filter((word) => !b.words.includes(word));
  if (differing.every((word) => word.length < SHORTEST_MISSPELT - 1)) return false;
  const slips = new Set(slipsOf(a));
  return slipsOf(b).some((slip) => slips.has(slip));
}

function withoutNumbers({ spelling }: Name): string {
  return spelling.replace(/\d+/g, '');
}

export function compareNames(a: Name, b: Name): NameLikeness {
  if (a.spelling === b.spelling) return 'same';
  if (a.core === b.core || a.sense === b.sense) return 'close';
  if (withoutNumbers(a) === withoutNumbers(b)) {
    return /\d/.test(a.spelling) && /\d/.test(b.spelling) ? 'contrasting' : 'close';
  }
  if (isMisspelt(a, b)) return 'misspelt';
  const common = a.words.filter((word) => b.words.includes(word)).length;
  if (common === 0) return 'unrelated';
  return common >= Math.min(a.words.length, b.words.length) ? 'within' : 'contrasting';
}

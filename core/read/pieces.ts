/**
 * Cuts two versions of a TypeQL file at the same statements. Each piece is read as a file of its
 * own, so those that no edit touches are read once.
 */
import type { SourceFile, SourceRange } from '@/core/model';

const OPENING = 'define\n';

/** Pieces are named after their file and sort where it would. No path holds this character. */
const SEPARATOR = '\0';

/** Each miss costs a search to the end of the text. */
const MOST_MISSES = 40;

/** What such a file means depends on the order of its queries, or on where they end. */
const SEVERAL_QUERIES = /\b(?:undefine|redefine)\b|\bend\s*[;#]/;

/**
 * The end of a line that closes a statement, outside any comment, and the head of the next, which
 * is one of TypeQL 3. A match within a string or a function leaves a piece with a syntax error.
 */
const BOUNDARY =
  /;(?=\r?\n(?:[ \t]*(?:#.*)?\r?\n){0,40}[ \t]*((?:entity|relation|attribute) [^\s,;$]+[\s,;]))(?<=^[^#\r\n]*)/gm;

interface Cut {
  at: number;
  head: string;
}

function nextCut(text: string, from: number): Cut | undefined {
  BOUNDARY.lastIndex = from;
  const found = BOUNDARY.exec(text);
  return found ? { at: BOUNDARY.lastIndex, head: found[1]! } : undefined;
}

function commonCuts(before: string, after: string, length: number): [number[], number[]] {
  const cuts: [number[], number[]] = [[], []];
  let misses = 0;
  let cut = nextCut(before, length);
  for (; cut && misses < MOST_MISSES; cut = nextCut(before, cut.at + length)) {
    const last = cuts[1].at(-1) ?? 0;
    const headAt = after.indexOf(cut.head, last);
    const twin = headAt < 0 ? undefined : nextCut(after, after.lastIndexOf(';', headAt));
    if (twin?.head === cut.head && twin.at > last) {
      cuts[0].push(cut.at);
      cuts[1].push(twin.at);
    } else misses++;
  }
  return cuts;
}

/** A piece, and how to find its text in the file that it was cut from. */
export interface Piece extends SourceFile {
  origin: string;
  shift: number;
}

function piecesOf({ path, text }: SourceFile, cuts: number[], name: string): Piece[] {
  return [0, ...cuts].map((start, index) => {
    const opening = index > 0 ? OPENING : '';
    return {
      path: `${name}${SEPARATOR}${index}.tql`,
      text: opening + text.slice(start, cuts[index]),
      origin: path,
      shift: start - opening.length,
    };
  });
}

/** Pieces of at least `length` characters, or undefined if the file must be read whole. */
export function cutAlike(
  before: SourceFile,
  after: SourceFile,
  length: number,
): [Piece[], Piece[]] | undefined {
  if (SEVERAL_QUERIES.test(before.text) || SEVERAL_QUERIES.test(after.text)) return undefined;
  const cuts = commonCuts(before.text, after.text, length);
  if (cuts[0].length === 0) return undefined;
  return [piecesOf(before, cuts[0], before.path), piecesOf(after, cuts[1], before.path)];
}

/** Turns a range of one of the pieces into that of its file, and leaves any other as it is. */
export function rangeRestorer(pieces: Piece[]): (range: SourceRange) => SourceRange {
  const byPath = new Map(pieces.map((piece) => [piece.path, piece]));
  return (range) => {
    const piece = byPath.get(range.file);
    if (!piece) return range;
    return { file: piece.origin, start: range.start + piece.shift, end: range.end + piece.shift };
  };
}

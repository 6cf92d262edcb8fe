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
  /;(?<=^[^#\r\n]*;)(?=(?:\r?\n[ \t]*(?:#.*)?){1,40}\b((?:entity|relation|attribute) [^\s,;$]+[\s,;]))/gm;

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

/** A version of a file in pieces. */
export class Pieces {
  readonly files: SourceFile[];
  private readonly starts: number[];

  constructor({ path, text }: SourceFile, cuts: number[]) {
    this.starts = [0, ...cuts];
    this.files = this.starts.map((start, index) => ({
      path: `${path}${SEPARATOR}${index}.tql`,
      text: (index > 0 ? OPENING : '') + text.slice(start, cuts[index]),
    }));
  }

  /** Where a range lies in the file itself, if it is one of a piece. */
  static inFile(range: SourceRange, byPath: ReadonlyMap<string, Pieces>): SourceRange {
    const [file = '', piece = ''] = range.file.split(SEPARATOR);
    const start = byPath.get(file)?.starts[parseInt(piece)];
    if (start === undefined) return range;
    const shift = start > 0 ? start - OPENING.length : 0;
    return { file, start: range.start + shift, end: range.end + shift };
  }
}

/** Pieces of at least `length` characters, or undefined if the file must be read whole. */
export function cutAlike(
  before: SourceFile,
  after: SourceFile,
  length: number,
): [Pieces, Pieces] | undefined {
  if (SEVERAL_QUERIES.test(before.text) || SEVERAL_QUERIES.test(after.text)) return undefined;
  const cuts = commonCuts(before.text, after.text, length);
  if (cuts[0].length === 0) return undefined;
  return [new Pieces(before, cuts[0]), new Pieces(after, cuts[1])];
}

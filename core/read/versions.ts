/** Two versions of one schema, read for a comparison. What they have in common is read once. */
import { hasErrors } from '@/core/model';
import type { SourceFile, SourceRange } from '@/core/model';
import { parseTypeqlFile } from '@/core/typeql';
import { LARGEST_FILE } from './limits';
import { languageOf } from './paths';
import { cutAlike, Pieces } from './pieces';
import { readSchema } from './read-schema';
import type { ReadCache, ReadResult } from './read-schema';

/** In characters: a few dozen statements, all of which are read again for an edit of one. */
const PIECE_LENGTH = 4000;

/** Its `diagnostics` are the errors alone. */
export interface Version extends ReadResult {
  /** The model's ranges may be those of a part of a file, until they are passed through this. */
  inFile(range: SourceRange): SourceRange;
}

type Both<Item> = [before: Item, after: Item];

function readBoth(before: SourceFile[], after: SourceFile[]): Both<ReadResult> {
  const known = new Map(before.map((file) => [file.path, file]));
  const shared = after.map((file) => {
    const old = known.get(file.path);
    return old?.text === file.text ? old : file;
  });
  // Syntax takes much room, so it is kept only if some of it will serve again.
  const isAnyShared = shared.some((file) => known.get(file.path) === file);
  const cache: ReadCache | undefined = isAnyShared ? new Map() : undefined;
  const old = readSchema(before, { cache, warnings: false });
  return [old, readSchema(shared, { cache, warnings: false, previous: old.model })];
}

function version(result: ReadResult, pieces = new Map<string, Pieces>()): Version {
  const diagnostics = result.diagnostics.filter(({ severity }) => severity === 'error');
  return { ...result, diagnostics, inFile: (range) => Pieces.inFile(range, pieces) };
}

function canBeCut({ path, text }: SourceFile): boolean {
  return languageOf(path) === 'typeql' && text.length <= LARGEST_FILE;
}

/** The later pieces are TypeQL 3, so an older dialect in the first is an error of the whole. */
function opensModern({ files }: Pieces): boolean {
  return (parseTypeqlFile(files[0]!).dialect ?? 'typeql3') === 'typeql3';
}

function readInPieces(sides: Both<SourceFile[]>, length: number): Both<Version> | undefined {
  const former = new Map(sides[0].filter(canBeCut).map((file) => [file.path, file]));
  const pieces: Both<Map<string, Pieces>> = [new Map(), new Map()];
  for (const file of sides[1].filter(canBeCut)) {
    const old = former.get(file.path);
    const cut = old && old.text !== file.text ? cutAlike(old, file, length) : undefined;
    if (cut?.every(opensModern)) cut.forEach((own, side) => pieces[side]!.set(file.path, own));
  }
  if (pieces[0].size === 0) return undefined;
  const filesOf = (side: 0 | 1): SourceFile[] =>
    sides[side].flatMap((file) => pieces[side].get(file.path)?.files ?? file);
  const [before, after] = readBoth(filesOf(0), filesOf(1));
  // An error may be one of the cutting, and is best told of the whole file in any case.
  if (hasErrors(before.diagnostics) || hasErrors(after.diagnostics)) return undefined;
  return [version(before, pieces[0]), version(after, pieces[1])];
}

export function readVersions(
  before: SourceFile[],
  after: SourceFile[],
  pieceLength = PIECE_LENGTH,
): Both<Version> {
  const inPieces = readInPieces([before, after], pieceLength);
  if (inPieces) return inPieces;
  const [old, next] = readBoth(before, after);
  return [version(old), version(next)];
}

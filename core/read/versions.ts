/** Two versions of one schema, read for a comparison. What they have in common is read once. */
import { hasErrors } from '@/core/model';
import type { SourceFile, SourceRange } from '@/core/model';
import { parseTypeqlFile } from '@/core/typeql';
import { LARGEST_FILE } from './limits';
import { languageOf } from './paths';
import { cutAlike, rangeRestorer } from './pieces';
import type { Piece } from './pieces';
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

function version(result: ReadResult, pieces: Piece[] = []): Version {
  const diagnostics = result.diagnostics.filter(({ severity }) => severity === 'error');
  return { ...result, diagnostics, inFile: rangeRestorer(pieces) };
}

function canBeCut({ path, text }: SourceFile): boolean {
  return languageOf(path) === 'typeql' && text.length <= LARGEST_FILE;
}

/** The later pieces are TypeQL 3, so an older dialect in the first is an error of the whole. */
function opensModern([first]: Piece[]): boolean {
  return (parseTypeqlFile(first!).dialect ?? 'typeql3') === 'typeql3';
}

/** The TypeQL files that both have, but not alike. Two lone files are such whatever their names. */
function editedFiles([before, after]: Both<SourceFile[]>): Both<SourceFile>[] {
  const former = new Map(before.map((file) => [file.path, file]));
  const areLone = before.length === 1 && after.length === 1;
  return after.filter(canBeCut).flatMap((file): Both<SourceFile>[] => {
    const old = areLone ? before[0] : former.get(file.path);
    return old && canBeCut(old) && (areLone || old.text !== file.text) ? [[old, file]] : [];
  });
}

function readInPieces(sides: Both<SourceFile[]>, length: number): Both<Version> | undefined {
  const cuts = editedFiles(sides)
    .map(([old, next]) => cutAlike(old, next, length))
    .filter((cut): cut is Both<Piece[]> => cut?.every(opensModern) ?? false);
  if (cuts.length === 0) return undefined;
  const piecesOf = (side: 0 | 1): Piece[] => cuts.flatMap((cut) => cut[side]);
  const filesOf = (side: 0 | 1): SourceFile[] => {
    const cutPaths = new Set(piecesOf(side).map(({ origin }) => origin));
    return [...sides[side].filter(({ path }) => !cutPaths.has(path)), ...piecesOf(side)];
  };
  const [before, after] = readBoth(filesOf(0), filesOf(1));
  // An error may be one of the cutting, and is best told of the whole file in any case.
  if (hasErrors(before.diagnostics) || hasErrors(after.diagnostics)) return undefined;
  return [version(before, piecesOf(0)), version(after, piecesOf(1))];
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

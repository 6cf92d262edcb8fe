/** Merges the text of schema files definition by definition, wherever each has moved. */
import { bodyOf, outlineFile, printOutline } from '@/core/edit';
import type { Outline, Piece } from '@/core/edit';
import type { SourceFile } from '@/core/model';
import { languageOf } from '@/core/read';
import { keyed, mergeOrder } from '../order';
import { allKeys, leadingSide, mapVersions, otherSide, pick, SIDES, versionsAt } from '../versions';
import type { Versions } from '../versions';
import { mergeMargin } from './lines';
import { mergePieces, withBothComments } from './pieces';
import type { Verdicts } from './pieces';
import { inOwnQueries } from './queries';
import { isLegacy, upgraded } from './upgrade';
import type { Wanted } from './upgrade';

type FilesByPath = ReadonlyMap<string, SourceFile>;

interface Placed {
  path: string;
  piece: Piece;
  /** Written in TypeQL 2 or Graql. */
  legacy: boolean;
}

interface Index {
  outlines: Map<string, Outline>;
  /** By key. What defines nothing belongs to its file. */
  blocks: Map<string, Placed>;
  keysByPath: Map<string, string[]>;
}

function indexFiles(files: FilesByPath, paths: readonly string[]): Index {
  const outlines = new Map<string, Outline>();
  for (const path of paths) {
    const file = files.get(path);
    const outline = file && outlineFile(file);
    if (outline) outlines.set(path, outline);
  }
  const all = [...outlines].flatMap(([path, outline]) =>
    outline.children.map((piece) => ({ path, piece, legacy: isLegacy(outline) })),
  );
  const blocks = keyed(all, ({ path, piece }) =>
    piece.subject && piece.key ? piece.key : `${path}\0${piece.key}`,
  );
  const keysByPath = new Map([...outlines.keys()].map((path): [string, string[]] => [path, []]));
  for (const [key, { path }] of blocks) keysByPath.get(path)!.push(key);
  return { outlines, blocks, keysByPath };
}

function isUntouched({ path, piece }: Placed, other: Placed): boolean {
  const { lead, separator, trail } = other.piece;
  const isFramedAlike =
    piece.lead === lead && piece.separator === separator && piece.trail === trail;
  return path === other.path && isFramedAlike && bodyOf(piece) === bodyOf(other.piece);
}

function mergeBlock(placed: Versions<Placed | undefined>, verdicts: Verdicts): Placed | undefined {
  const { base, ours, theirs } = placed;
  const taken = verdicts.taken.get((ours ?? theirs)?.piece.subject ?? '');
  if (taken) return placed[taken];
  if (!ours || !theirs) return base ? undefined : (ours ?? theirs);
  const modern = ours.legacy !== theirs.legacy && (ours.legacy ? 'theirs' : 'ours');
  if (base && isUntouched(base, ours) && isUntouched(base, theirs)) return placed[modern || 'ours'];
  const side = modern || (leadingSide(mapVersions(placed, (one) => one?.path)) ?? 'ours');
  const { path, piece, legacy } = placed[side]!;
  const pieces = mapVersions(placed, (one) =>
    one?.legacy === legacy && languageOf(one.path) === languageOf(path) ? one.piece : undefined,
  );
  if (pieces.ours && pieces.theirs) return { path, legacy, piece: mergePieces(pieces, verdicts)! };
  return {
    path,
    legacy,
    piece: withBothComments(piece, placed[otherSide(side)]!.piece, base?.piece),
  };
}

/** Where one side folded a statement into another, the other's new comments on it go there too. */
function mergeBlocks(
  blocks: Versions<Map<string, Placed>>,
  verdicts: Verdicts,
): Map<string, Placed> {
  const merged = new Map<string, Placed>();
  const dropped: Versions<Placed | undefined>[] = [];
  for (const key of allKeys(blocks)) {
    const versions = versionsAt(blocks, key);
    const block = mergeBlock(versions, verdicts);
    if (block) merged.set(key, block);
    else dropped.push(versions);
  }
  const homes = new Map([...merged].reverse().map(([key, { piece }]) => [piece.subject, key]));
  for (const { base, ours, theirs } of dropped) {
    const piece = (ours ?? theirs)?.piece;
    const key = piece?.subject && homes.get(piece.subject);
    const home = key && merged.get(key);
    if (home) merged.set(key, { ...home, piece: withBothComments(home.piece, piece, base?.piece) });
  }
  return merged;
}

/** Where one side renamed a file, by the path that it had: what the other adds to it follows. */
function renamedFiles(indexes: Versions<Index>): Map<string, string> {
  const renamed = new Map<string, string>();
  for (const [path, keys] of indexes.base.keysByPath) {
    const mover = [indexes.ours, indexes.theirs].find((index) => !index.outlines.has(path));
    const homes = keys.flatMap((key) => mover?.blocks.get(key)?.path ?? []);
    const [home] = homes;
    if (home && homes.every((one) => one === home) && languageOf(home) === languageOf(path))
      renamed.set(path, home);
  }
  return renamed;
}

function assemble(outlines: Versions<Outline | undefined>, children: Piece[]): string | undefined {
  const { base, ours, theirs } = outlines;
  const some = ours ?? theirs ?? base;
  const isEmptied = (outline: Outline | undefined): boolean =>
    !outline || outline.children.length > 0;
  if (!some || !children.some((piece) => piece.subject)) {
    if (!some || (base && !(ours && theirs)) || (isEmptied(ours) && isEmptied(theirs)))
      return undefined;
  }
  const part = (of: (outline: Outline) => string): Versions<string> =>
    mapVersions(outlines, (outline, version) =>
      version === 'base' && !base ? '' : of(outline ?? base ?? some),
    );
  return printOutline({
    ...some,
    head: mergeMargin(part((outline) => outline.head)),
    children,
    tail: mergeMargin(part((outline) => outline.tail)),
    lineBreak: pick(part((outline) => outline.lineBreak)),
  });
}

function mergeTouched(
  files: Versions<FilesByPath>,
  paths: readonly string[],
  verdicts: Verdicts,
  wanted: Wanted,
): SourceFile[] {
  const indexes = mapVersions(files, (version) => indexFiles(version, paths));
  const renamed = renamedFiles(indexes);
  const blocks = mapVersions(indexes, (index) => index.blocks);
  const byPath = new Map(paths.map((path) => [path, new Map<string, Piece>()]));
  const isModern = (path: string): boolean =>
    SIDES.some((side) => indexes[side].outlines.get(path)?.dialect === 'typeql3');
  for (const [key, { path, legacy, piece: written }] of mergeBlocks(blocks, verdicts)) {
    const home = renamed.get(path) ?? path;
    const piece = legacy && isModern(home) ? upgraded(written, wanted) : written;
    if (piece && (piece.subject || !renamed.has(path))) byPath.get(home)!.set(key, piece);
  }

  const formerly = new Map([...renamed].map(([from, to]) => [to, from]));
  return [...byPath].flatMap(([path, pieces]) => {
    const at = (index: Index): string =>
      index.outlines.has(path) ? path : (formerly.get(path) ?? path);
    const orders = mapVersions(indexes, (index) => index.keysByPath.get(at(index)) ?? []);
    const children = mergeOrder(orders, new Set(pieces.keys())).map((key) => pieces.get(key)!);
    const text = assemble(
      mapVersions(indexes, (index) => index.outlines.get(at(index))),
      languageOf(path) === 'typeql' ? inOwnQueries(children) : children,
    );
    if (text === undefined) return [];
    const leading = pick(versionsAt(files, path));
    return [leading && printOutline(outlineFile(leading)!) === text ? leading : { path, text }];
  });
}

/** Files with the same text must be the same object, and each touched one must have an outline. */
export function mergeTexts(
  files: Versions<FilesByPath>,
  verdicts: Verdicts,
  wanted: Wanted,
): SourceFile[] {
  const untouched: SourceFile[] = [];
  const touched: string[] = [];
  for (const path of allKeys(files)) {
    const { base, ours, theirs } = versionsAt(files, path);
    if (base && base === ours && base === theirs) untouched.push(base);
    else touched.push(path);
  }
  return [...untouched, ...mergeTouched(files, touched.sort(), verdicts, wanted)];
}

/** Files whose meaning cannot be read: those of other kinds, and those with faults in their syntax. */
import type { SourceFile } from '@/core/model';
import { isBinaryFile } from '@/core/repository';
import type { Resolver } from './resolutions';
import { mergeLines } from './text/lines';
import type { Conflict, Excerpt } from './types';
import { leadingSide, mapVersions } from './versions';
import type { Versions } from './versions';

export interface WholeFileMerge {
  file: SourceFile | undefined;
  conflict?: Conflict;
}

export function wholeExcerpt({ path, text }: SourceFile): Excerpt {
  return { file: path, line: 1, text };
}

export function mergeWholeFile(
  files: Versions<SourceFile | undefined>,
  resolver: Resolver,
): WholeFileMerge {
  const side = leadingSide(mapVersions(files, (file) => file?.text));
  if (side) return { file: files[side] };
  const { base, ours, theirs } = files;
  const { path } = (ours ?? theirs)!;
  const isBinary = isBinaryFile(path);
  const text =
    base && ours && theirs && !isBinary
      ? mergeLines(mapVersions(files, (file) => file!.text))
      : undefined;
  if (text !== undefined) return { file: { path, text } };

  const id = `file:${path}`;
  const resolution = resolver(id) ?? { take: 'ours' };
  const isRefused = isBinary && 'text' in resolution;
  const file =
    'take' in resolution
      ? files[resolution.take]
      : isRefused
        ? ours
        : { path, text: resolution.text };
  const excerptOf = (one: SourceFile | undefined): Excerpt | null =>
    one ? wholeExcerpt(isBinary ? { path, text: '' } : one) : null;
  const [kind, message] = describe(files, path);
  const problem = isRefused ? 'This file is not text. Take one side.' : undefined;
  const excerpts = { ...mapVersions(files, excerptOf), merged: excerptOf(file) };
  return { file, conflict: { id, kind, path, message, clashes: [], ...excerpts, problem } };
}

function describe(
  { base, ours, theirs }: Versions<unknown>,
  path: string,
): [Conflict['kind'], string] {
  if (!base) return ['both-added', `Both sides added \`${path}\`, with different contents.`];
  if (ours && theirs) return ['both-changed', `Both sides changed the same part of \`${path}\`.`];
  return ['removed-and-changed', `One side removed \`${path}\`, and the other changed it.`];
}

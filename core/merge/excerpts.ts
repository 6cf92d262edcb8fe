import { positionFinder } from '@/core/model';
import type { SourceRange } from '@/core/model';
import type { Reading } from './reading';
import type { Excerpt } from './types';

const REST_OF_LINE = /(?:[ \t]*;)?(?:[ \t]*#[^\r\n]*)?/y;

/** A definition with its indentation, the comments just above it, and the one that ends its line. */
export function spanOf({ files, declarations }: Reading, key: string): SourceRange | undefined {
  const range = declarations.get(key)?.range;
  if (!range) return undefined;
  const { text } = files.get(range.file)!;
  const lineStart = (offset: number): number =>
    offset > 0 ? text.lastIndexOf('\n', offset - 1) + 1 : 0;
  let { start } = range;
  if (/^[ \t-]*$/.test(text.slice(lineStart(start), start))) {
    start = lineStart(start);
    while (start > 0 && /^[ \t]*#/.test(text.slice(lineStart(start - 1), start)))
      start = lineStart(start - 1);
  }
  REST_OF_LINE.lastIndex = range.end;
  return { file: range.file, start, end: range.end + REST_OF_LINE.exec(text)![0].length };
}

export function excerptAt({ files }: Reading, { file, start, end }: SourceRange): Excerpt {
  const { text } = files.get(file)!;
  return { file, line: positionFinder(text)(start).line, text: text.slice(start, end) };
}

export function excerptOf(reading: Reading, key: string): Excerpt | null {
  const span = spanOf(reading, key);
  return span ? excerptAt(reading, span) : null;
}

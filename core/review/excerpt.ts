import type { SourceFile, SourceRange } from '@/core/model';

const MOST_LINES = 40;

export interface Excerpt {
  file: string;
  line: number;
  text: string;
  isCut: boolean;
}

/** The whole lines that a range touches. */
export function excerptAt(files: readonly SourceFile[], range?: SourceRange): Excerpt | null {
  const text = files.find(({ path }) => path === range?.file)?.text;
  if (!range || text === undefined) return null;
  const lineOf = (offset: number): number => text.slice(0, offset).split('\n').length;
  const first = lineOf(range.start);
  const last = lineOf(Math.max(range.start, range.end - 1));
  const lines = text.split(/\r?\n/).slice(first - 1, last);
  const isCut = lines.length > MOST_LINES;
  return { file: range.file, line: first, text: lines.slice(0, MOST_LINES).join('\n'), isCut };
}

import type { Diagnostic, SourceFile } from '@/core/model';

/** No Western language has such runs, but Cyrillic, Greek and East Asian code pages make them. */
const MISREAD = /[\x80-\x9F\uFFFD]|[\xA1-\xFF]{5,}|(?<![A-Za-z])[\xC0-\xFF]{4}/;

/** A file that is not Unicode is decoded as Windows-1252, which is a guess. */
export function checkEncoding({ path, text }: SourceFile): Diagnostic[] {
  const found = MISREAD.exec(text);
  if (!found) return [];
  const message =
    'This text looks misread: the file is neither UTF-8 nor Windows-1252. Save the original as UTF-8.';
  const range = { file: path, start: found.index, end: found.index + found[0].length };
  return [{ severity: 'warning', code: 'suspect-encoding', message, range }];
}

import type { SourceFile, SourceRange, TextEdit } from '@/core/model';

/** The one stretch of `before` that must be replaced, and by what, to give `after`. */
export function differenceOf(
  before: string,
  after: string,
): { start: number; end: number; text: string } {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && before[start] === after[start]) start += 1;
  let kept = 0;
  while (kept < shorter - start && before.at(-1 - kept) === after.at(-1 - kept)) kept += 1;
  // Neither a surrogate pair nor a CRLF may be cut in two.
  const isInsidePair = (text: string, at: number): boolean =>
    at > 0 && /^(?:\r\n|[\ud800-\udbff][\udc00-\udfff])$/.test(text.slice(at - 1, at + 1));
  if (isInsidePair(before, start) || isInsidePair(after, start)) start -= 1;
  if (isInsidePair(before, before.length - kept) || isInsidePair(after, after.length - kept))
    kept -= 1;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

/** One edit for each file whose text differs. */
export function editsBetween(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
): TextEdit[] {
  const texts = new Map(after.map(({ path, text }) => [path, text]));
  return before.flatMap(({ path, text: old }) => {
    const current = texts.get(path) ?? old;
    if (current === old) return [];
    const { start, end, text } = differenceOf(old, current);
    return { range: { file: path, start, end }, text };
  });
}

export function offsetAt(text: string, line: number, column: number): number {
  const lineBreak = /\r\n?|\n/g;
  for (let passed = 1; passed < line; passed += 1) if (!lineBreak.test(text)) return text.length;
  return Math.min(text.length, lineBreak.lastIndex + column - 1);
}

export function lineStartAt(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start -= 1;
  return start;
}

const NAME_CHARACTER = /[\p{L}\p{M}\p{N}_-]/u;

/** The name around an offset; empty where there is none. */
export function wordAt({ path, text }: SourceFile, offset: number): SourceRange {
  let [start, end] = [offset, offset];
  while (NAME_CHARACTER.test(text.charAt(start - 1))) start -= 1;
  while (NAME_CHARACTER.test(text.charAt(end))) end += 1;
  return { file: path, start, end };
}

/** A cursor just behind a name is still on it. */
export function touches(
  { start, end }: Pick<SourceRange, 'start' | 'end'>,
  offset: number,
): boolean {
  return start <= offset && offset <= end;
}

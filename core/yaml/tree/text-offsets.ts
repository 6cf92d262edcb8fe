import type { Span, YamlScalar } from './nodes';

/** Blank space as it can be written, then one character as it can be written, by opening quote. */
const IN_DOUBLE_QUOTES = /((?:\s|\\[nrt\s])*)(?:\\(?:x..|u.{4}|U.{8}|.)|\S)/y;
const IN_SINGLE_QUOTES = /(\s*)(?:''|\S)/y;
const UNQUOTED = /(\s*)\S/y;

/**
 * Finds a part of a scalar's text in the file. Indentation and folding change only blank space, so
 * the other characters can be paired off in order.
 */
export function textLocator(
  source: string,
  scalar: YamlScalar,
): (from: number, to: number) => Span {
  const { text, style } = scalar;
  let written = UNQUOTED;
  let at = scalar.start;
  if (style === 'block') at = source.indexOf('\n', at) + 1 || at;
  if (style === 'quoted') written = source[at++] === '"' ? IN_DOUBLE_QUOTES : IN_SINGLE_QUOTES;
  const starts = new Uint32Array(text.length + 1);
  const ends = new Uint32Array(text.length + 1).fill(at);
  for (let index = 0; index < text.length; index++) {
    written.lastIndex = at;
    const found = /\S/.test(text[index]!) ? written.exec(source) : null;
    starts[index] = at + (found?.[1]!.length ?? 0);
    if (found) at = written.lastIndex;
    ends[index + 1] = at;
  }
  starts[text.length] = at;
  return (from, to) => {
    const start = Math.min(starts[from] ?? at, scalar.end);
    return { start, end: Math.max(start, Math.min(ends[to] ?? at, scalar.end)) };
  };
}

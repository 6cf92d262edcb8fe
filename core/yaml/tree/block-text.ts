import type { YamlScalar } from './nodes';

const HEADER = /([|>])(-?)\r?\n/y;
const LINE = /( *)([^\r\n]*)\r?\n?/y;

/** Single line breaks become spaces; of several, one is dropped. */
function fold(text: string): string {
  return text.replace(/\n(\n*)/g, (_, others: string) => others || ' ');
}

/**
 * A `|` or `>` block that starts at `start`, under a key or dash at `outerIndent`. Undefined for
 * the rarer forms, in which blank space has a meaning.
 */
export function readBlockText(
  source: string,
  start: number,
  limit: number,
  outerIndent: number,
): YamlScalar | undefined {
  HEADER.lastIndex = start;
  const [, style, strip] = HEADER.exec(source) ?? [];
  if (!style) return undefined;
  const lines: string[] = [];
  let indent: number | undefined;
  let end = start;
  for (LINE.lastIndex = HEADER.lastIndex; LINE.lastIndex < limit;) {
    const { 1: spaces = '', 2: content = '', index } = LINE.exec(source)!;
    if (content.startsWith('\t')) return undefined;
    if (content === '') {
      if (indent === undefined || spaces.length > indent) return undefined;
      lines.push('');
      continue;
    }
    if (spaces.length <= outerIndent) break;
    indent ??= spaces.length;
    const isOddlyIndented = style === '>' ? spaces.length !== indent : spaces.length < indent;
    if (isOddlyIndented || content.charCodeAt(content.length - 1) <= 32) return undefined;
    lines.push(spaces.slice(indent) + content);
    end = index + spaces.length + content.length;
  }
  if (indent === undefined) return undefined;
  while (lines.at(-1) === '') lines.pop();
  const joined = lines.join('\n');
  const text = (style === '>' ? fold(joined) : joined) + (strip ? '' : '\n');
  return { kind: 'scalar', text, style: 'block', start, end };
}

/** The model holds no comments, so they are carried over beside it. */
import type { Definition, Element, SourceFile } from '@/core/model';
import { languageOf } from '@/core/read';
import { tokenize } from '@/core/typeql';
import { yamlComments } from '@/core/yaml';

interface Span {
  start: number;
  end: number;
}

/** In TypeQL such a comment is part of the model. */
const DIRECTIVE = /^#+\s*@[A-Za-z]/;

function commentSpans(file: SourceFile): Span[] {
  if (languageOf(file.path) === 'yaml') return yamlComments(file);
  return tokenize(file.text).filter(
    ({ kind, text }) => kind === 'comment' && !DIRECTIVE.test(text),
  );
}

function membersOf(element: Element): Definition[] {
  if (element.kind === 'linkType') return [...element.roles, ...element.properties];
  if (element.kind === 'struct') return element.fields;
  if (element.kind === 'actionType') return element.parameters;
  return 'properties' in element ? element.properties : [];
}

/** Where the code that a comment is about starts: on its own line if there is any, else below. */
function subjectOffset(text: string, { start, end }: Span): number {
  let lineStart = start;
  while (lineStart > 0 && !'\r\n'.includes(text[lineStart - 1]!)) lineStart -= 1;
  return text.slice(lineStart, start).trim() === '' ? end : lineStart;
}

/** A comment from within a definition moves above it, and says which member it was about. */
function reworded(comment: string, span: Span, subject: number, element: Element): string {
  const { file, start } = element.range;
  const followsCode = subject < span.start;
  const following = membersOf(element).filter(
    ({ range }) =>
      subject > start &&
      range.file === file &&
      range.end > subject &&
      (!followsCode || range.start < span.start),
  );
  const [member] = following.sort((a, b) => a.range.start - b.range.start);
  const label = member?.name ?? (DIRECTIVE.test(comment) ? 'Note' : undefined);
  return label ? comment.replace(/^#+\s*/, () => `# ${label}: `) : comment;
}

export interface CarriedComments {
  /** Lines that each end in a line break. */
  above: Map<Element, string>;
  /** Those after the file's last definition. */
  rest: string;
}

/** `elements` are those that the file defines, in its order. */
export function carryComments(file: SourceFile, elements: readonly Element[]): CarriedComments {
  const carried: CarriedComments = { above: new Map(), rest: '' };
  let next = 0;
  for (const span of commentSpans(file)) {
    const comment = file.text.slice(span.start, span.end).trimEnd();
    const subject = subjectOffset(file.text, span);
    while (next < elements.length && elements[next]!.range.end <= subject) next += 1;
    const element = elements[next];
    if (!element) {
      carried.rest += `${comment.replace(/^#+\s*(?=@)/, '# Note: ')}\n`;
      continue;
    }
    const code = 'code' in element ? element.code.range : undefined;
    const staysInCode = code && code.start <= span.start && span.end <= code.end;
    if (staysInCode) continue;
    const earlier = carried.above.get(element) ?? '';
    carried.above.set(element, `${earlier}${reworded(comment, span, subject, element)}\n`);
  }
  return carried;
}

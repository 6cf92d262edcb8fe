import type { SourceFile } from '@/core/model';
import { parseInGeneral } from './general';
import { YAML_LIMITS } from './limits';
import type { Span, YamlDocument } from './nodes';
import { parsePlain } from './plain';

const DIRECTIVES_ONLY = /^(?:[%#].*\r?\n|\s)*$/;

/** A `---` line parts documents wherever it stands, even inside quotes or a block of text. */
function documentSpans(text: string): Span[] {
  const spans: Span[] = [];
  let start = text.startsWith('\uFEFF') ? 1 : 0;
  for (let found = text.indexOf('\n---'); found >= 0; found = text.indexOf('\n---', found + 1)) {
    if (text.charCodeAt(found + 4) > 32) continue;
    // `%YAML 1.2` belongs to the document that follows it.
    if (spans.length === 0 && found < 1000) {
      const head = text.slice(start, found + 1);
      if (/^%/m.test(head) && DIRECTIVES_ONLY.test(head)) continue;
    }
    spans.push({ start, end: found + 1 });
    start = found + 1;
  }
  spans.push({ start, end: text.length });
  return spans;
}

function tooLarge(file: string, span: Span): YamlDocument {
  const message = `This document is larger than ${YAML_LIMITS.documentSize / 1e6} MB. Part its definitions with \`---\`, or into files.`;
  const range = { file, start: span.start, end: span.start };
  return { ...span, error: { severity: 'error', code: 'too-large', message, range } };
}

/** The documents of a file. A fault in one does not hide the others, and none is ever thrown. */
export function parseYaml(source: SourceFile): YamlDocument[] {
  const text = source.text.includes('\r') ? source.text.replace(/\r(?!\n)/g, '\n') : source.text;
  const budget = { left: YAML_LIMITS.aliasExpansion };
  return documentSpans(text).flatMap((span) => {
    if (span.end - span.start > YAML_LIMITS.documentSize) return tooLarge(source.path, span);
    return parsePlain(text, span) ?? parseInGeneral({ path: source.path, text }, span, budget);
  });
}

import type { editor } from 'monaco-editor/editor';
import { languageOf } from '@/core/read/paths';

export const EDITOR_OPTIONS = {
  automaticLayout: true,
  fontFamily: '"JetBrains Mono Variable", ui-monospace, monospace',
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 4,
  minimap: { enabled: false },
  padding: { top: 8, bottom: 8 },
  scrollBeyondLastLine: false,
  // A property is one line, and its end matters as much as its start.
  wordWrap: 'on',
  wrappingIndent: 'indent',
  renderFinalNewline: 'on',
  fixedOverflowWidgets: true,
  scrollbar: { verticalScrollbarSize: 10, horizontalScrollbarSize: 10, useShadows: false },
  // Names may be in any script.
  unicodeHighlight: { ambiguousCharacters: false },
} satisfies editor.IEditorOptions;

export function highlightingOf(path: string): string {
  return languageOf(path) ?? (/\.cypher$/i.test(path) ? 'cypher' : 'plaintext');
}

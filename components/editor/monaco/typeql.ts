import type { languages } from 'monaco-editor/editor';
import { KEYWORDS, VALUE_TYPE_KEYWORDS } from '@/core/typeql/keywords';
import type { Monaco } from './load';

const GRAMMAR: languages.IMonarchLanguage = {
  unicode: true,
  keywords: [...KEYWORDS],
  baseTypes: [...VALUE_TYPE_KEYWORDS, 'long'],
  tokenizer: {
    root: [
      [/(#\s*)(@\w+)(.*)/, ['comment', 'annotation', 'comment']],
      [/#.*/, 'comment'],
      [/"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?/, 'string'],
      [/[@][a-z]+/, 'annotation'],
      [/[$?][\p{L}\p{N}_-]+/u, 'variable'],
      [/\d[\w:+-]*(?:\.\d+\w*)?/, 'number'],
      [
        /[\p{L}_][\p{L}\p{M}\p{N}_-]*/u,
        { cases: { '@keywords': 'keyword', '@baseTypes': 'type', '@default': 'identifier' } },
      ],
      [/[;,:.]|->/, 'delimiter'],
    ],
  },
};

export function registerTypeql({ languages }: Monaco): void {
  languages.register({ id: 'typeql', extensions: ['.tql', '.gql'] });
  languages.setMonarchTokensProvider('typeql', GRAMMAR);
  languages.setLanguageConfiguration('typeql', {
    comments: { lineComment: '#' },
    wordPattern: /[$@]?[\p{L}\p{M}\p{N}_-]+/gu,
    brackets: [
      ['{', '}'],
      ['[', ']'],
      ['(', ')'],
    ],
    autoClosingPairs: [
      { open: '{', close: '}' },
      { open: '[', close: ']' },
      { open: '(', close: ')' },
      { open: '"', close: '"', notIn: ['string', 'comment'] },
    ],
  });
}

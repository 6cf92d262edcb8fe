import type { languages } from 'monaco-editor/editor';
import type { Monaco } from './load';

const KEYWORDS = `define undefine redefine entity relation attribute struct fun rule sub owns plays
  relates as value label from of abstract has key regex datatype when then match isa links is not or
  try let in return select sort limit offset distinct reduce groupby require fetch first last check
  asc desc like contains true false`;
const BASE_TYPES = 'string integer long double decimal boolean date datetime datetime-tz duration';

const GRAMMAR: languages.IMonarchLanguage = {
  unicode: true,
  keywords: KEYWORDS.split(/\s+/),
  baseTypes: BASE_TYPES.split(' '),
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

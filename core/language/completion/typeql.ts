import { findType, SENSITIVITIES } from '@/core/model';
import type { Model, SourceFile, SourceRange } from '@/core/model';
import { ANNOTATION_NAMES, DIRECTIVE_KEYS, tokenize, VALUE_TYPE_KEYWORDS } from '@/core/typeql';
import type { Token } from '@/core/typeql';
import { elementNamed } from '../symbols';
import { namesOf, words } from './items';
import type { Completion } from './items';

const STATEMENT_STARTS = [
  'entity',
  'relation',
  'attribute',
  'struct',
  'fun',
  'define',
  'undefine',
  'redefine',
];
const BODY_WORDS =
  'match isa has links is not or try let in select sort limit offset distinct reduce groupby return first last check contains like'.split(
    ' ',
  );
const TYPES = ['objectType', 'linkType', 'sharedProperty'] as const;
const KINDS = new Map([
  ['entity', TYPES[0]],
  ['relation', TYPES[1]],
  ['attribute', TYPES[2]],
]);
const CLAUSES = {
  objectType: ['owns', 'plays', 'sub'],
  linkType: ['relates', 'owns', 'plays', 'sub'],
  sharedProperty: ['value', 'sub'],
};

/** The tokens of the unfinished statement. A function runs on to the `;` after its `return`. */
function openStatement(tokens: Token[]): Token[] {
  let start = 0;
  let isInBody = false;
  tokens.forEach(({ text }, index) => {
    if (text === 'fun' && index === start) isInBody = true;
    if (text === 'return') isInBody = false;
    if ((text === ';' && !isInBody) || /^(un|re)?define$/.test(text)) start = index + 1;
  });
  return tokens.slice(start);
}

function inComment(comment: string): Completion[] {
  if (/^#+\s*@$/.test(comment)) {
    return [...DIRECTIVE_KEYS].map(([label, { description }]) => ({
      label,
      kind: 'key',
      description,
    }));
  }
  return /^#+\s*@sensitivity\s+$/.test(comment) ? words('value', SENSITIVITIES) : [];
}

function inFunction(model: Model, statement: Token[]): Completion[] {
  const last = statement.at(-1)!.text;
  if (last === 'fun') return [];
  if (last === '$') {
    const variables = statement.filter(({ kind }) => kind === 'variable');
    return words('variable', new Set(variables.map(({ text }) => text.slice(1))));
  }
  if (last === 'has') return namesOf(model, ['sharedProperty']);
  if (last.startsWith('isa')) return namesOf(model, TYPES);
  const roles = [...model.linkTypes.keys()].flatMap((link) => namesOf(model, ['role'], link));
  const names = namesOf(model, [...TYPES, 'function']);
  return [
    ...words('keyword', BODY_WORDS),
    ...names,
    ...roles,
    ...words('value', VALUE_TYPE_KEYWORDS),
  ];
}

function playableRoles(model: Model): Completion[] {
  return [...model.linkTypes.values()].flatMap(({ name, declaration }) =>
    declaration.roles.map((role): Completion => ({
      label: `${name}:${role.name}`,
      kind: 'member',
      detail: 'role',
    })),
  );
}

function inTypeStatement(model: Model, texts: string[]): Completion[] {
  const declared = KINDS.get(texts[0]!);
  const subject = texts[declared ? 1 : 0];
  if (subject === undefined) return [];
  const kind = declared ?? TYPES.find((candidate) => elementNamed(model, subject, [candidate]));
  switch (texts.at(-1)) {
    case 'owns':
      return namesOf(model, ['sharedProperty']);
    case 'plays':
      return playableRoles(model);
    case ':':
      return namesOf(model, ['role'], texts.at(-2));
    case 'as':
      return namesOf(model, ['role'], findType(model, subject)?.ancestors[0]);
    case 'sub':
      return namesOf(model, kind ? [kind] : TYPES).filter(({ label }) => label !== subject);
    case 'value':
      return [...words('value', VALUE_TYPE_KEYWORDS), ...namesOf(model, ['struct', 'valueType'])];
    case ',':
    case subject:
      return words(
        'keyword',
        texts[0] === 'struct' ? ['value'] : kind ? CLAUSES[kind] : Object.values(CLAUSES).flat(),
      );
    default:
      return texts.at(-2) === 'relates' ? words('keyword', ['as']) : [];
  }
}

export function completeTypeql(
  model: Model,
  { text }: SourceFile,
  word: SourceRange,
): Completion[] {
  const tokens = tokenize(text.slice(0, word.start));
  const last = tokens.at(-1);
  if (last?.kind === 'comment' && last.end === word.start) return inComment(last.text);
  if (last?.kind === 'unclosed-string') return [];
  if (last?.text === '@') return words('keyword', ANNOTATION_NAMES);

  const statement = openStatement(tokens.filter(({ kind }) => kind !== 'comment'));
  if (statement.length === 0)
    return [...words('keyword', STATEMENT_STARTS), ...namesOf(model, TYPES)];
  if (statement[0]!.text === 'fun') return inFunction(model, statement);
  return inTypeStatement(
    model,
    statement.map((token) => token.text),
  );
}

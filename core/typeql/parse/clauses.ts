import { closestName, didYouMean } from '@/core/text';
import { CLAUSE_KEYWORDS, isOneOf } from '../keywords';
import { NONE } from '../syntax';
import type { Annotation, Clause, TypeStatement } from '../syntax';
import { parseAnnotations } from './annotations';
import { replacement } from './cursor';
import type { Cursor } from './cursor';
import { parsePattern } from './literals';

type Keyword = Clause['keyword'];

const GRAQL_KEYWORDS = new Map<string, { keyword: Keyword; advice: string }>([
  ['has', { keyword: 'owns', advice: 'Write `owns`.' }],
  ['key', { keyword: 'owns', advice: 'Write `owns` and `@key`.' }],
  ['datatype', { keyword: 'value', advice: 'Write `value`.' }],
]);
const OTHER_CLAUSES = new Set(['abstract', 'is-abstract', 'regex', 'alias']);

const TARGETS: Record<Keyword, string> = {
  sub: 'the name of a supertype',
  owns: 'the name of an attribute',
  plays: 'a role, such as `employment:employee`',
  relates: 'the name of a role',
  value: 'a value type, such as `string`',
};

/** In any dialect. */
export function isClauseKeyword(word: string): boolean {
  return isOneOf(CLAUSE_KEYWORDS, word) || GRAQL_KEYWORDS.has(word) || OTHER_CLAUSES.has(word);
}

/** A misspelt keyword is reported and read as what was meant, so that it hides nothing. */
function parseKeyword(cursor: Cursor): Keyword {
  const { text } = cursor;
  if (isOneOf(CLAUSE_KEYWORDS, text)) {
    cursor.advance();
    return text;
  }
  const graql = GRAQL_KEYWORDS.get(text);
  if (graql) {
    cursor.legacy('graql', cursor.take().range, graql.advice);
    return graql.keyword;
  }
  const meant = cursor.is('name') ? closestName(text, CLAUSE_KEYWORDS) : undefined;
  if (!meant) return cursor.fail('`sub`, `owns`, `plays`, `relates` or `value`');
  const { range } = cursor.take();
  const message = `\`${text}\` is not a keyword.${didYouMean(meant)}`;
  cursor.error('syntax-error', message, range, replacement(range, meant));
  return meant as Keyword;
}

export function parseListMarker(cursor: Cursor): boolean {
  if (!cursor.accept('[')) return false;
  cursor.expect(']');
  return true;
}

function parseAs(cursor: Cursor, clause: Clause): void {
  const { range } = cursor.take();
  clause.as = cursor.name('the name of what it replaces');
  if (cursor.accept(':')) {
    clause.as = cursor.name('the name of a role');
    cursor.legacy('typeql2', range, 'Only `relates` takes `as`, with the bare name of a role.');
  } else if (clause.keyword !== 'relates') {
    cursor.legacy('typeql2', range, 'Only `relates` takes `as`.');
  } else if (parseListMarker(cursor) !== clause.list) {
    const message = 'Write `[]` on both sides of `as`, or on neither.';
    cursor.error('syntax-error', message, clause.as.range);
  }
}

/** A clause up to its annotations. */
export function parseClauseHead(cursor: Cursor): Clause {
  const { start } = cursor;
  const keyword = parseKeyword(cursor);
  let target =
    keyword === 'relates' ? cursor.newName(TARGETS.relates) : cursor.label(TARGETS[keyword]);
  let scope: Clause['scope'];
  if (keyword === 'plays') {
    if (cursor.accept(':')) [scope, target] = [target, cursor.name(TARGETS.relates)];
    else cursor.legacy('graql', target.range, 'Name the relation too: `plays relation:role`.');
  }
  const takesList = keyword === 'owns' || keyword === 'relates';
  const clause: Clause = {
    keyword,
    target,
    scope,
    list: takesList && parseListMarker(cursor),
    as: undefined,
    annotations: NONE,
    directives: NONE,
    range: target.range,
  };
  if (cursor.at('as') && (takesList || keyword === 'plays')) parseAs(cursor, clause);
  clause.range = cursor.since(start);
  return clause;
}

/** `abstract` and `regex "…"`, which later became annotations. */
function parseLegacyAnnotation(cursor: Cursor): Annotation {
  const { start } = cursor;
  const name = cursor.take().name === 'regex' ? 'regex' : 'abstract';
  const values = name === 'regex' ? [parsePattern(cursor)] : NONE;
  const range = cursor.since(start);
  cursor.legacy('typeql2', range, `Write the annotation \`@${name}\`.`);
  return { name, values, range };
}

export function parseClause(cursor: Cursor, statement: TypeStatement): void {
  const { start, text } = cursor;
  if (text === 'alias') cursor.abandon('unsupported', 'TypeDB does not implement `alias`.');
  if (OTHER_CLAUSES.has(text)) {
    const annotation = parseLegacyAnnotation(cursor);
    const others = statement.annotations.filter(({ name }) => name !== annotation.name);
    statement.annotations = [...others, annotation];
    return;
  }
  const clause = parseClauseHead(cursor);
  // Kept before its annotations are read: a mistake in them must not lose the clause.
  statement.clauses.push(clause);
  if (text === 'key') clause.annotations = [{ name: 'key', values: NONE, range: clause.range }];
  else if (cursor.is('annotation')) {
    clause.annotations = parseAnnotations(cursor);
    clause.range = cursor.since(start);
  }
}

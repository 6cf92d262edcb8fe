import { closestName, didYouMean } from '@/core/text';
import { CLAUSE_KEYWORDS, isOneOf, KIND_KEYWORDS } from '../keywords';
import { NONE } from '../syntax';
import type { RenameStatement, TypeKind, TypeStatement } from '../syntax';
import { parseAnnotations } from './annotations';
import { isClauseKeyword, parseClause } from './clauses';
import { replacement } from './cursor';
import type { Cursor } from './cursor';
import { atNewStatement, endStatement, skipToClause } from './recovery';

function parseKind(cursor: Cursor): TypeKind | undefined {
  const { text } = cursor;
  if (isOneOf(KIND_KEYWORDS, text)) {
    cursor.dialects.add('typeql3');
    cursor.advance();
    return text;
  }
  const next = cursor.peek();
  if (next.kind !== 'name' || isClauseKeyword(next.text) || next.text === 'label') return undefined;
  const meant = closestName(text, KIND_KEYWORDS) as TypeKind | undefined;
  if (!meant) return undefined;
  const { range } = cursor.take();
  const message = `\`${text}\` is not a kind of type.${didYouMean(meant)}`;
  cursor.error('syntax-error', message, range, replacement(range, meant));
  return meant;
}

/** A name at the head of a line starts a new statement, unless it is a misspelt keyword. */
function atClause(cursor: Cursor): boolean {
  if (!cursor.is('name') || atNewStatement(cursor)) return false;
  if (isClauseKeyword(cursor.text) || !cursor.startsLine()) return true;
  const isSubject = isClauseKeyword(cursor.peek().text);
  return !isSubject && closestName(cursor.text, CLAUSE_KEYWORDS) !== undefined;
}

function parseClauses(cursor: Cursor, statement: TypeStatement, needsComma: boolean): void {
  for (let separated = !needsComma; !cursor.accept(';'); separated = false) {
    if (cursor.accept(',')) {
      if (cursor.accept(';')) return;
      if (atNewStatement(cursor)) cursor.fail('another clause, or `;` in place of the last `,`');
    } else if (!atClause(cursor)) {
      endStatement(cursor);
      return;
    } else if (!separated) {
      if (!isClauseKeyword(cursor.text)) cursor.fail('`,` or `;`');
      cursor.missing(',', cursor.errorsUnlessGraql);
    }
    parseClause(cursor, statement);
  }
}

function noteLegacyRoot(cursor: Cursor, { clauses }: TypeStatement): void {
  const first = clauses[0];
  if (first?.keyword !== 'sub' || !isOneOf(KIND_KEYWORDS, first.target.name)) return;
  cursor.legacy('typeql2', first.range, `Write \`${first.target.name}\` before the name.`);
}

export function parseTypeStatement(cursor: Cursor): TypeStatement | RenameStatement {
  const { start } = cursor;
  const kind = parseKind(cursor);
  const name = kind ? cursor.newName('the name of a type') : cursor.label('a definition');
  if (cursor.at('label') || (cursor.at(':') && cursor.peek(2).text === 'label')) {
    const role = cursor.accept(':') ? cursor.name('the name of a role') : undefined;
    cursor.expect('label');
    const to = cursor.newName('the new name');
    endStatement(cursor);
    const range = cursor.since(start);
    return { is: 'rename', kind, scope: role && name, name: role ?? name, to, range };
  }
  const statement: TypeStatement = {
    is: 'type',
    kind,
    name,
    annotations: NONE,
    directives: NONE,
    clauses: [],
    incomplete: false,
    range: name.range,
  };
  let finished = cursor.attempt(() => {
    statement.annotations = parseAnnotations(cursor);
    parseClauses(cursor, statement, statement.annotations.length > 0);
  });
  statement.incomplete = !finished;
  while (!finished && skipToClause(cursor)) {
    finished = cursor.attempt(() => parseClauses(cursor, statement, false));
  }
  statement.range = cursor.since(start);
  // An array that was pushed to keeps room for sixteen more.
  statement.clauses = statement.clauses.slice();
  noteLegacyRoot(cursor, statement);
  return statement;
}

import { isOneOf, KIND_KEYWORDS, RESERVED_WORDS, STAGE_KEYWORDS } from '../keywords';
import type { Body } from './body';
import { atPlayers, isConstraintKeyword, parseConstraints, parsePlayers } from './constraints';
import type { Cursor } from './cursor';
import { atComparator, parseComparison, parseExpression, parseTypeReference } from './expressions';
import { atLiteral } from './literals';
import { atNewStatement } from './recovery';

function parseLet(body: Body): void {
  const { cursor } = body;
  if (cursor.at('{')) parseExpression(body);
  else {
    do {
      body.variable();
      cursor.accept('?');
    } while (cursor.accept(',') && cursor.is('variable'));
  }
  if (!cursor.accept('in') && !cursor.accept('=')) cursor.fail('`=` or `in`');
  parseExpression(body);
}

function parseVariableStatement(body: Body): void {
  const { cursor } = body;
  const next = cursor.peek();
  const isLegacyValue = next.kind === 'string' || next.kind === 'number' || next.kind === 'date';
  if (next.text !== ',' && next.text !== '(' && !isConstraintKeyword(next.text) && !isLegacyValue) {
    parseExpression(body);
    parseComparison(body);
    // Before TypeQL 3: `$age > 5 isa age`.
    if (cursor.at('isa')) parseConstraints(body, body.identify('$_'));
    return;
  }
  const variable = body.variable();
  if (isLegacyValue)
    cursor.legacy('typeql2', cursor.here(), 'Put the value after `isa` and the type.');
  if (cursor.at('(')) cursor.legacy('typeql2', cursor.here(), 'Put `links` before the players.');
  if (isLegacyValue) cursor.advance();
  if (cursor.at('(')) parsePlayers(body, variable);
  parseConstraints(body, variable);
}

/** `name(…)` is a relation with its players, unless a comparison or arithmetic follows. */
function atNamedRelation(cursor: Cursor): boolean {
  if (cursor.peek().text !== '(') return false;
  const { start, previousEnd } = cursor;
  cursor.advance();
  let isRelation = atPlayers(cursor);
  if (isRelation) {
    while (!cursor.is('end') && !cursor.at(';') && !cursor.accept(')')) cursor.advance();
    isRelation = [';', ',', '}'].includes(cursor.text) || isConstraintKeyword(cursor.text);
  }
  cursor.rewind(start, previousEnd);
  return isRelation;
}

function parseStatement(body: Body): void {
  const { cursor } = body;
  if (cursor.accept('let')) return parseLet(body);
  if (isOneOf(KIND_KEYWORDS, cursor.text)) {
    cursor.advance();
    parseTypeReference(body, 'type');
    return parseConstraints(body, body.identify('$_'));
  }
  if (cursor.is('variable')) return parseVariableStatement(body);
  const isNamed = cursor.is('name') && atNamedRelation(cursor);
  if (isNamed || atPlayers(cursor)) {
    const variable = body.identify('$_');
    const type = isNamed ? body.use(cursor.take(), 'type') : undefined;
    if (type) body.demand({ is: 'isa', variable, type, exact: false });
    parsePlayers(body, variable);
    return parseConstraints(body, variable);
  }
  const isType = cursor.is('name') && !atLiteral(cursor);
  parseExpression(body);
  if (isType && !atComparator(cursor)) return parseConstraints(body, body.identify('$_'));
  return parseComparison(body);
}

export function parseBlock(body: Body): void {
  body.block(() => {
    body.cursor.expect('{');
    parsePatterns(body);
    body.cursor.expect('}');
  });
}

function parsePattern(body: Body): void {
  const { cursor } = body;
  if (cursor.accept('not')) {
    const first = body.calls.length;
    parseBlock(body);
    body.exhaustCalls(first);
  } else if (cursor.accept('try')) parseBlock(body);
  else if (!cursor.at('{')) parseStatement(body);
  else {
    do parseBlock(body);
    while (cursor.accept('or'));
  }
}

function atPattern(cursor: Cursor): boolean {
  const { text } = cursor;
  if (text === '}' || text === ']' || text === ')' || atNewStatement(cursor)) return false;
  if (text === 'return' || text === 'get') return false;
  // `limit` and the like may also name a relation.
  return !STAGE_KEYWORDS.has(text) || (!RESERVED_WORDS.has(text) && cursor.peek().text === '(');
}

/** One pattern or more, each with its semicolon. */
export function parsePatterns(body: Body): void {
  const { cursor } = body;
  do {
    parsePattern(body);
    // A rule's last statement may go without.
    const isLegacy = !cursor.dialects.has('typeql3');
    if (!(isLegacy && cursor.at('}'))) cursor.expect(';');
  } while (atPattern(cursor));
}

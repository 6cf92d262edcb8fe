import type { TypeqlText } from '@/core/model';
import { NONE } from '../syntax';
import type { RuleStatement } from '../syntax';
import { isOneOf, KIND_KEYWORDS } from '../keywords';
import { Body } from './body';
import type { Cursor } from './cursor';
import { parseBlock } from './patterns';
import { endStatement } from './recovery';

/**
 * `rule name:` in TypeQL 2; `name sub rule, when` or just `name when` in Graql. In TypeQL 3, `rule`
 * is a plain name.
 */
export function atRule(cursor: Cursor): boolean {
  if (cursor.at('rule')) return cursor.peek(2).text === ':';
  if (isOneOf(KIND_KEYWORDS, cursor.text)) return false;
  const next = cursor.peek().text;
  if (next === 'when') return cursor.peek(2).text === '{';
  const isGraql = next === 'sub' && cursor.peek(2).text === 'rule';
  return isGraql && [cursor.peek(3).text, cursor.peek(4).text].includes('when');
}

/** From `when` to the brace that closes `then`. */
export function parseRuleCode(cursor: Cursor): TypeqlText {
  const { start } = cursor;
  const body = new Body(cursor);
  const complete = cursor.attempt(() => {
    cursor.expect('when');
    parseBlock(body);
    cursor.accept(',');
    cursor.expect('then');
    parseBlock(body);
  });
  if (!complete) skipRule(cursor, start);
  return body.finish(start, start, false);
}

function skipRule(cursor: Cursor, start: number): void {
  cursor.rewind(start, start);
  for (let depth = 0; !cursor.is('end') && (depth > 0 || !cursor.at(';')); cursor.advance()) {
    if (cursor.at('{')) depth += 1;
    else if (cursor.at('}')) depth -= 1;
    else if (cursor.start > start && cursor.startsLine() && atRule(cursor)) return;
  }
}

export function parseRule(cursor: Cursor): RuleStatement {
  const { start } = cursor;
  const isGraql = !cursor.accept('rule');
  const name = cursor.label('the name of a rule');
  for (const word of isGraql ? ['sub', 'rule', ','] : [':']) cursor.accept(word);
  cursor.legacy(isGraql ? 'graql' : 'typeql2', name.range, 'Write a function in place of a rule.');
  const errors = cursor.diagnostics.length;
  const code = parseRuleCode(cursor);
  if (cursor.diagnostics.length === errors) endStatement(cursor);
  else cursor.accept(';');
  return {
    is: 'rule',
    name,
    code,
    annotations: NONE,
    directives: NONE,
    range: cursor.since(start),
  };
}

import type { Ref } from '@/core/model';
import { BUILT_IN_FUNCTIONS, RESERVED_WORDS } from '../keywords';
import type { Body } from './body';
import type { Cursor } from './cursor';
import { atLiteral } from './literals';

const OPERATORS = new Set(['+', '-', '*', '/', '%', '^']);
const COMPARATORS = new Set(['==', '!=', '>', '>=', '<', '<=', '=', 'contains', 'like']);

export function atComparator(cursor: Cursor): boolean {
  return COMPARATORS.has(cursor.text);
}

/** A type, a role with its relation, or a variable, for which nothing is returned. */
export function parseTypeReference(
  body: Body,
  of: 'type' | 'role',
  owner?: string,
): Ref | undefined {
  const { cursor } = body;
  if (cursor.is('variable')) {
    body.variable();
    return undefined;
  }
  const first = cursor.name(of === 'role' ? 'a role' : 'the name of a type');
  const isScoped = cursor.at(':') && cursor.peek().kind === 'name';
  if (!isScoped) return body.use(first, of, owner);
  cursor.advance();
  body.use(first, 'type');
  const role = body.use(cursor.take(), 'role');
  role.scope = first.name;
  return role;
}

function parseCall(body: Body): void {
  const { cursor } = body;
  const name = cursor.take();
  const isLibrary = cursor.at('::');
  while (cursor.accept('::')) cursor.name('the name of a function');
  cursor.expect('(');
  const given: (string | undefined)[] = [];
  if (!cursor.at(')')) cursor.commaSeparated(')', () => given.push(parseExpression(body)));
  cursor.expect(')');
  if (isLibrary || BUILT_IN_FUNCTIONS.has(name.name)) return;
  body.use(name, 'function');
  body.demand({ is: 'call', function: name, arguments: given, exhaustive: false });
}

function parseBracketed(body: Body, closer: string, parseItem: () => void): void {
  body.cursor.advance();
  body.cursor.commaSeparated(closer, parseItem);
  body.cursor.expect(closer);
}

function parseOperand(body: Body): string | undefined {
  const { cursor } = body;
  if (cursor.is('variable')) {
    const variable = body.variable();
    if (!cursor.accept('[')) return variable;
    parseExpression(body);
    if (cursor.accept('..')) parseExpression(body);
    cursor.expect(']');
  } else if (atLiteral(cursor)) {
    if (cursor.is('symbol')) cursor.advance();
    cursor.advance();
  } else if (cursor.at('(') || cursor.at('[')) {
    parseBracketed(body, cursor.at('(') ? ')' : ']', () => parseExpression(body));
  } else if (cursor.at('{')) {
    parseBracketed(body, '}', () => {
      cursor.name('the name of a field');
      cursor.expect(':');
      parseExpression(body);
    });
  } else if (!cursor.is('name')) cursor.fail('a value or a variable');
  else if (['(', '::'].includes(cursor.peek().text)) parseCall(body);
  else if (RESERVED_WORDS.has(cursor.text)) cursor.fail('a value or a variable');
  else parseTypeReference(body, 'type');
  return undefined;
}

/** Returns the variable, if the expression is nothing more. */
export function parseExpression(body: Body): string | undefined {
  const { cursor } = body;
  let variable: string | undefined;
  cursor.nested(() => {
    variable = parseOperand(body);
    while (OPERATORS.has(cursor.text)) {
      cursor.advance();
      parseOperand(body);
      variable = undefined;
    }
  });
  return variable;
}

export function parseComparison(body: Body): void {
  if (!atComparator(body.cursor)) body.cursor.fail('a constraint, such as `isa`, `has` or `==`');
  if (body.cursor.at('=')) {
    body.cursor.legacy('typeql2', body.cursor.here(), 'Compare with `==`, or assign with `let`.');
  }
  body.cursor.advance();
  parseExpression(body);
}

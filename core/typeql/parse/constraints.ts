import { baseTypeNamed } from '@/core/model';
import { parseAnnotations } from './annotations';
import type { Body } from './body';
import { parseListMarker } from './clauses';
import type { Cursor } from './cursor';
import { atComparator, parseComparison, parseExpression, parseTypeReference } from './expressions';

/** Whether the `(` at hand opens role players rather than arithmetic. */
export function atPlayers(cursor: Cursor): boolean {
  if (!cursor.at('(')) return false;
  const second = cursor.peek(2).text;
  if (second === ':' || second === ',') return true;
  if (second === '[') return cursor.peek(3).text === ']';
  return second === ')' && cursor.peek().kind === 'variable';
}

export function parsePlayers(body: Body, relation: string): void {
  const { cursor } = body;
  cursor.expect('(');
  cursor.commaSeparated(')', () => {
    const { start } = cursor;
    const hasRole = cursor.is('name') || [':', '['].includes(cursor.peek().text);
    const role = hasRole ? parseTypeReference(body, 'role', relation) : undefined;
    const isList = hasRole && parseListMarker(cursor);
    if (hasRole) cursor.expect(':');
    const player = body.variable();
    if (isList) return;
    body.demand({ is: 'links', variable: relation, role, player, range: cursor.since(start) });
  });
  cursor.expect(')');
}

function parseValue(body: Body): string | undefined {
  const { cursor } = body;
  if (atComparator(cursor)) parseComparison(body);
  else if (!cursor.at(',') && !cursor.at(';') && !cursor.at('}')) return parseExpression(body);
  return undefined;
}

function parseIsa(body: Body, variable: string, exact: boolean): void {
  const type = parseTypeReference(body, 'type');
  if (type) body.demand({ is: 'isa', variable, type, exact });
  if (atPlayers(body.cursor)) parsePlayers(body, variable);
  else parseValue(body);
}

function parseHas(body: Body, variable: string): void {
  const attribute = parseTypeReference(body, 'type', variable);
  if (body.cursor.at('[') && body.cursor.peek().text === ']') parseListMarker(body.cursor);
  if (attribute) body.demand({ is: 'has', variable, attribute });
  parseValue(body);
}

function parseRelated(body: Body, of: 'type' | 'role'): void {
  do {
    parseTypeReference(body, of);
    parseListMarker(body.cursor);
  } while (body.cursor.accept('as'));
  parseAnnotations(body.cursor);
}

function parseValueType({ cursor }: Body): void {
  if (!baseTypeNamed(cursor.text)) cursor.name('a value type');
  else cursor.advance();
  parseAnnotations(cursor);
}

function parseIid({ cursor }: Body): void {
  while (cursor.is('number') || cursor.is('name')) cursor.advance();
}

const CONSTRAINTS = new Map<string, (body: Body, variable: string) => void>([
  ['isa', (body, variable) => parseIsa(body, variable, false)],
  ['isa!', (body, variable) => parseIsa(body, variable, true)],
  ['has', parseHas],
  ['links', parsePlayers],
  ['iid', parseIid],
  ['is', (body) => body.variable()],
  ['sub', (body) => parseRelated(body, 'type')],
  ['sub!', (body) => parseRelated(body, 'type')],
  ['label', (body) => parseRelated(body, 'type')],
  ['type', (body) => parseRelated(body, 'type')],
  ['owns', (body) => parseRelated(body, 'type')],
  ['plays', (body) => parseRelated(body, 'role')],
  ['relates', (body) => parseRelated(body, 'role')],
  ['value', parseValueType],
]);

export function isConstraintKeyword(word: string): boolean {
  return CONSTRAINTS.has(word);
}

/** Any number of constraints on one variable. */
export function parseConstraints(body: Body, variable: string): void {
  const { cursor } = body;
  cursor.accept(',');
  while (!cursor.at(';') && !cursor.at('}')) {
    const parse = CONSTRAINTS.get(cursor.text);
    if (!parse) return cursor.fail('a constraint, such as `isa`, `has` or `links`');
    cursor.advance();
    parse(body, variable);
    if (!cursor.accept(',')) return;
  }
}

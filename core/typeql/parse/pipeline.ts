import type { SignatureType } from '@/core/model';
import { baseTypeNamed } from '@/core/model';
import { VALUE_TYPE_KEYWORDS } from '../keywords';
import type { Body } from './body';
import { parseListMarker } from './clauses';
import { parsePlayers } from './constraints';
import { parseExpression } from './expressions';
import { parseString } from './literals';
import { parseReduce, parseReturn, parseSelect, parseSort, parseVariables } from './outputs';
import { parsePatterns } from './patterns';

export function parseSignatureType(body: Body): SignatureType {
  const { cursor } = body;
  const { name, range } = cursor.name('a type');
  const base = VALUE_TYPE_KEYWORDS.has(name) ? baseTypeNamed(name) : undefined;
  if (!base) body.use({ name, range }, 'type');
  if (cursor.accept('?')) return { name: base ?? name, range, optional: true };
  return { name: base ?? name, range, ...(parseListMarker(cursor) && { list: true }) };
}

export function parseParameter(body: Body): { name: string; type: SignatureType } {
  const name = body.cursor.text.slice(1);
  const variable = body.parameter();
  body.cursor.expect(':');
  const isValue = VALUE_TYPE_KEYWORDS.has(body.cursor.text);
  const type = parseSignatureType(body);
  if (!isValue && !type.list) body.demand({ is: 'isa', variable, type, exact: false });
  return { name, type };
}

function parseCount({ cursor }: Body): void {
  if (!cursor.is('number')) cursor.fail('a whole number');
  cursor.advance();
}

function parseDeletions(body: Body): void {
  const { cursor } = body;
  do {
    if (cursor.accept('try')) {
      cursor.expect('{');
      body.block(() => parseDeletions(body));
      cursor.expect('}');
    } else {
      if (!cursor.accept('has')) cursor.accept('links');
      if (cursor.at('(')) parsePlayers(body, body.identify('$_'));
      else body.variable();
      if (cursor.accept('of')) body.variable();
    }
    cursor.expect(';');
  } while (cursor.is('variable') || ['has', 'links', 'try', '('].includes(cursor.text));
}

function parseFetchedAttribute(body: Body): void {
  const { cursor } = body;
  const variable = body.variable();
  cursor.expect('.');
  if (cursor.accept('*')) return;
  const attribute = body.use(cursor.name('the name of an attribute'), 'type', variable);
  parseListMarker(cursor);
  body.block(() => body.demand({ is: 'has', variable, attribute }));
}

function parseFetched(body: Body): void {
  const { cursor } = body;
  const next = cursor.peek();
  if (cursor.at('{')) parseFetchObject(body);
  else if (cursor.is('variable') && next.text === '.') parseFetchedAttribute(body);
  else if (cursor.at('match')) {
    body.subquery(() => {
      parsePipeline(body);
      if (cursor.at('return')) parseReturn(body);
    });
  } else if (
    cursor.at('[') ||
    (cursor.at('(') && (next.text === 'match' || cursor.peek(2).text === '.'))
  ) {
    const closer = cursor.take().name === '[' ? ']' : ')';
    cursor.nested(() => cursor.commaSeparated(closer, () => parseFetched(body)));
    cursor.expect(closer);
  } else parseExpression(body);
}

function parseFetchObject(body: Body): void {
  const { cursor } = body;
  cursor.expect('{');
  cursor.nested(() => {
    if (cursor.is('variable')) return parseFetchedAttribute(body);
    return cursor.commaSeparated('}', () => {
      parseString(cursor);
      cursor.expect(':');
      parseFetched(body);
    });
  });
  cursor.expect('}');
}

/** Stages whose parts carry their own semicolons. */
const CLAUSES = new Map<string, (body: Body) => void>([
  ['match', parsePatterns],
  ['insert', parsePatterns],
  ['put', parsePatterns],
  ['update', parsePatterns],
  ['delete', parseDeletions],
]);

const OPERATORS = new Map<string, (body: Body) => unknown>([
  ['given', (body) => body.cursor.commaSeparated(';', () => parseParameter(body))],
  ['select', parseSelect],
  ['get', (body) => body.cursor.at(';') || parseVariables(body)],
  ['require', (body) => parseVariables(body)],
  ['sort', parseSort],
  ['offset', parseCount],
  ['limit', parseCount],
  ['distinct', () => undefined],
  ['reduce', parseReduce],
  ['fetch', parseFetchObject],
]);

const WRITES = new Set(['insert', 'put', 'update', 'delete']);

export function parsePipeline(body: Body, mayWrite = false): void {
  const { cursor } = body;
  do {
    const clause = CLAUSES.get(cursor.text);
    const parse = clause ?? OPERATORS.get(cursor.text);
    if (!parse) return cursor.fail('`match`');
    if (WRITES.has(cursor.text) && !mayWrite) {
      const message = `Only a whole query can \`${cursor.text}\`: a function or a subquery just reads.`;
      cursor.error('write-in-function', message, cursor.here());
    }
    cursor.advance();
    parse(body);
    if (!clause) cursor.expect(';');
  } while (CLAUSES.has(cursor.text) || OPERATORS.has(cursor.text));
}

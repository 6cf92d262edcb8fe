import { CLAUSE_KEYWORDS, isOneOf, KIND_KEYWORDS } from '../keywords';
import { NONE } from '../syntax';
import type { Annotation, RemovalStatement, TypeStatement } from '../syntax';
import { parseAnnotationName } from './annotations';
import { isClauseKeyword, parseClauseHead } from './clauses';
import type { Cursor } from './cursor';
import { parseString } from './literals';
import { endStatement, skipStatement } from './recovery';
import { parseTypeStatement } from './type-statement';

type Removal = Omit<RemovalStatement, 'is' | 'range'>;

const NAMED_KINDS = new Map<string, RemovalStatement['of']>([
  ['fun', 'function'],
  ['struct', 'struct'],
  ['rule', 'rule'],
]);
const ADVICE = 'Write `name;` to remove a type, or `owns attribute from name;` to remove a part.';

function parseCategory(cursor: Cursor): Annotation | undefined {
  const { start } = cursor;
  const name = parseAnnotationName(cursor);
  if (name !== 'meta') return name && { name, values: NONE, range: cursor.since(start) };
  cursor.expect('(');
  const values = [parseString(cursor)];
  cursor.expect(')');
  return { name, values, range: cursor.since(start) };
}

function parseFrom(cursor: Cursor): Removal {
  cursor.expect('from');
  return { of: 'type', name: cursor.name('the name of a type') };
}

function parseRemoval(cursor: Cursor): Removal | undefined {
  if (cursor.is('annotation')) {
    const annotation = parseCategory(cursor);
    if (!annotation) return undefined;
    const from = parseFrom(cursor);
    return { ...from, annotation, clause: cursor.is('name') ? parseClauseHead(cursor) : undefined };
  }
  if (cursor.accept('as')) {
    const specialisation = cursor.name('the name of a role');
    const from = parseFrom(cursor);
    if (!cursor.at('relates')) cursor.fail('`relates`');
    return { ...from, specialisation, clause: parseClauseHead(cursor) };
  }
  const standsAlone = cursor.peek().text === ';';
  if (!standsAlone && isOneOf(CLAUSE_KEYWORDS, cursor.text)) {
    const clause = parseClauseHead(cursor);
    return { ...parseFrom(cursor), clause };
  }
  if (isOneOf(KIND_KEYWORDS, cursor.text)) {
    cursor.abandon('syntax-error', `\`undefine\` takes no \`${cursor.text}\`. ${ADVICE}`);
  }
  const of = standsAlone ? undefined : NAMED_KINDS.get(cursor.text);
  if (of) cursor.advance();
  return { of: of ?? 'type', name: cursor.name('something to remove') };
}

/** Before TypeQL 3, `undefine` repeated the definition, and its `sub` stood for the whole type. */
function removalsOf({ name, clauses, annotations, range }: TypeStatement): RemovalStatement[] {
  const whole: RemovalStatement = { is: 'removal', of: 'type', name, range };
  const parent = clauses.find((clause) => clause.keyword === 'sub');
  if (parent) return [{ ...whole, of: parent.target.name === 'rule' ? 'rule' : 'type' }];
  return [
    ...clauses.map((clause) => ({ ...whole, clause })),
    ...annotations.map((annotation) => ({ ...whole, annotation })),
  ];
}

export function parseRemovals(cursor: Cursor): RemovalStatement[] {
  const { start } = cursor;
  const next = cursor.peek().text;
  const isSubject = cursor.is('name') && !isOneOf(CLAUSE_KEYWORDS, cursor.text);
  if (isSubject && (next === ',' || (isClauseKeyword(next) && cursor.peek(2).text !== 'from'))) {
    const statement = parseTypeStatement(cursor);
    const message = `\`undefine\` does not repeat a definition. ${ADVICE}`;
    const { range } = statement;
    cursor.errorsIfModern.push({ severity: 'error', code: 'syntax-error', message, range });
    return statement.is === 'type' && !cursor.dialects.has('typeql3') ? removalsOf(statement) : [];
  }
  const removal = parseRemoval(cursor);
  if (!removal) {
    skipStatement(cursor);
    return [];
  }
  endStatement(cursor);
  return [{ is: 'removal', ...removal, range: cursor.since(start) }];
}

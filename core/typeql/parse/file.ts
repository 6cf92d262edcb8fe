import type { SourceFile } from '@/core/model';
import { closestName, didYouMean } from '@/core/text';
import { DIRECTIVE_KEYS } from '../directive-keys';
import { isOneOf, QUERY_KEYWORDS } from '../keywords';
import type { Dialect, Directive, ParsedTypeql, Query, Statement } from '../syntax';
import { Cursor, replacement } from './cursor';
import type { Locate } from './cursor';
import { attachDirectives, readDirective } from './directives';
import { parseFunction } from './function';
import { skipStatement } from './recovery';
import { parseRemovals } from './removal';
import { atRule, parseRule } from './rule';
import { parseStruct } from './struct';
import { parseTypeStatement } from './type-statement';

const MAX_ERRORS = 200;
const DATA_KEYWORDS = new Set(['match', 'insert', 'put', 'update', 'delete', 'with']);
/** A file is of the first of these that it shows a sign of. */
const DIALECTS: Dialect[] = ['typeql3', 'graql', 'typeql2'];

function parseDefinition(cursor: Cursor): Statement {
  if (cursor.at('fun')) return parseFunction(cursor);
  if (cursor.at('struct')) return parseStruct(cursor);
  return atRule(cursor) ? parseRule(cursor) : parseTypeStatement(cursor);
}

function atEndOfQuery(cursor: Cursor): boolean {
  const { text } = cursor;
  if (cursor.is('end') || isOneOf(QUERY_KEYWORDS, text)) return true;
  if (text === 'end') return cursor.peek().text === ';';
  return DATA_KEYWORDS.has(text) && cursor.peek().text !== 'sub';
}

function parseQueryKeyword(cursor: Cursor): Query['keyword'] {
  const { text } = cursor;
  const range = cursor.here();
  if (isOneOf(QUERY_KEYWORDS, text)) {
    cursor.advance();
    return text;
  }
  const meant = closestName(text, QUERY_KEYWORDS) as Query['keyword'] | undefined;
  if (meant) {
    const message = `\`${text}\` is not a keyword.${didYouMean(meant)}`;
    cursor.error('syntax-error', message, range, replacement(range, meant));
    cursor.advance();
  } else if (cursor.is('name')) {
    const edits = [{ range: cursor.locate(cursor.start, cursor.start), text: 'define\n' }];
    const message = 'Definitions must follow the word `define`. Put it before this one.';
    cursor.error('syntax-error', message, range, [{ title: 'Insert `define`', edits }]);
  } else cursor.unexpected('`define`');
  return meant ?? 'define';
}

function parseQuery(cursor: Cursor): Query {
  const { start } = cursor;
  const keyword = parseQueryKeyword(cursor);
  const statements: Statement[] = [];
  const parseStatement = (): void => {
    if (keyword !== 'undefine') statements.push(parseDefinition(cursor));
    else for (const removal of parseRemovals(cursor)) statements.push(removal);
  };
  while (!atEndOfQuery(cursor) && cursor.diagnostics.length < MAX_ERRORS) {
    const before = cursor.start;
    if (cursor.attempt(parseStatement)) continue;
    if (cursor.start === before && !cursor.at(';')) cursor.advance();
    skipStatement(cursor);
  }
  return { keyword, statements, range: cursor.since(start) };
}

function skipDataQuery(cursor: Cursor): void {
  const message = `\`${cursor.text}\` works on data, and a schema file holds only \`define\`, \`undefine\` and \`redefine\`. Move it out of the schema.`;
  cursor.error('not-a-schema', message, cursor.here());
  while (!cursor.is('end') && !isOneOf(QUERY_KEYWORDS, cursor.text)) cursor.advance();
}

function parseQueries(cursor: Cursor): Query[] {
  const queries: Query[] = [];
  while (!cursor.is('end')) {
    if (cursor.diagnostics.length >= MAX_ERRORS) {
      const message = `Reading stopped here, after ${MAX_ERRORS} errors. Is this file TypeQL?`;
      cursor.error('too-many-errors', message, cursor.here());
      break;
    }
    if (DATA_KEYWORDS.has(cursor.text)) skipDataQuery(cursor);
    else queries.push(parseQuery(cursor));
    if (cursor.accept('end')) cursor.accept(';');
  }
  return queries;
}

/** Reads one file by itself. It never throws: what cannot be read is reported and passed over. */
export function parseTypeqlFile({ path, text }: SourceFile): ParsedTypeql {
  const locate: Locate = (start, end) => ({ file: path, start, end });
  const directives: Directive[] = [];
  let lastComment = -1;
  const cursor = new Cursor(text, locate, (start, end) => {
    // Looking ahead passes a comment more than once.
    if (start <= lastComment) return;
    lastComment = start;
    const directive = readDirective(text.slice(start, end), start, locate);
    if (directive) directives.push(directive);
  });
  const queries = parseQueries(cursor);
  for (const { key, range } of attachDirectives(text, queries, directives)) {
    if (!DIRECTIVE_KEYS.has(key.name)) continue;
    const message = `\`@${key.name}\` describes nothing here. Put it above a definition.`;
    cursor.diagnostics.push({ severity: 'warning', code: 'misplaced-comment', message, range });
  }
  const dialect = DIALECTS.find((candidate) => cursor.dialects.has(candidate));
  const diagnostics = cursor.diagnostics.concat(
    dialect === 'typeql3' ? cursor.errorsIfModern : [],
    dialect === 'graql' ? [] : cursor.errorsUnlessGraql,
  );
  return { path, dialect, queries, diagnostics };
}

import { KIND_KEYWORDS, QUERY_KEYWORDS } from '../keywords';
import { isClauseKeyword } from './clauses';
import type { Cursor } from './cursor';

const STATEMENT_KEYWORDS = new Set<string>([...KIND_KEYWORDS, ...QUERY_KEYWORDS, 'fun', 'struct']);

/** Whether a word at the head of a line shows that the statement before it is over. */
export function atNewStatement(cursor: Cursor): boolean {
  if (cursor.is('end')) return true;
  if (cursor.at('end')) return cursor.peek().text === ';';
  if (!STATEMENT_KEYWORDS.has(cursor.text) || !cursor.startsLine()) return false;
  // In a function, `entity $type` is a pattern.
  return cursor.peek().kind !== 'variable';
}

export function skipStatement(cursor: Cursor): void {
  while (!atNewStatement(cursor) && !cursor.accept(';')) cursor.advance();
}

/** Skips to the next clause of a broken statement. False when the statement ends first. */
export function skipToClause(cursor: Cursor): boolean {
  while (!atNewStatement(cursor) && !cursor.accept(';')) {
    // A string that is never closed swallows the comma at the end of its line.
    const endsClause = cursor.at(',') || cursor.is('unclosed-string');
    cursor.advance();
    if (endsClause && isClauseKeyword(cursor.text)) return true;
  }
  return false;
}

export function endStatement(cursor: Cursor): void {
  if (cursor.accept(';')) return;
  if (!atNewStatement(cursor) && !(cursor.is('name') && cursor.startsLine())) cursor.fail('`;`');
  cursor.missing(';');
}

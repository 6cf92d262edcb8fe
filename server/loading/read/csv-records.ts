/**
 * Splits delimited text into records. It is not left to a library because a stray quote must cost
 * one line and no more: those at hand stop there, or swallow the lines that follow.
 */
import { countLineBreaks, LONGEST_ROW, ROW_TOO_LONG, unreadable } from './rows';

export interface CsvRecord {
  line: number;
  /** Trimmed, unless they were quoted. */
  fields: string[];
  /** The record's first line, where its quotes do not pair up. */
  broken?: string;
}

const LINE_END = /\r\n?|\n/g;
const FIELD_OPENING = /[ \u00A0]*=?"/y;
const UNCLOSED = /^"[^"]*$/;
const PADDING = /[ \u00A0]*/y;

function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function lineAt(text: string, at: number): { end: number; next: number } {
  LINE_END.lastIndex = at;
  const found = LINE_END.exec(text);
  return found
    ? { end: found.index, next: LINE_END.lastIndex }
    : { end: text.length, next: text.length };
}

function closingQuote(text: string, from: number): number {
  let at = text.indexOf('"', from);
  while (at >= 0 && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/** `open` is a quote that the text so far does not close. */
function readQuoted(
  text: string,
  start: number,
  separator: string,
): { fields: string[]; next: number } | 'open' | 'broken' {
  const fields: string[] = [];
  const isPadded = separator !== ' ';
  let line = lineAt(text, start);
  for (let at = start; ; at += separator.length) {
    const inside = isPadded || text[at] === '"' ? endOfMatch(FIELD_OPENING, text, at) : undefined;
    if (inside === undefined) {
      const found = text.indexOf(separator, at);
      const end = found < 0 ? line.end : Math.min(found, line.end);
      fields.push(text.slice(at, end).trim());
      at = end;
    } else {
      const close = closingQuote(text, inside);
      if (close < 0) return 'open';
      fields.push(text.slice(inside, close).replaceAll('""', '"').replace(/\r\n?/g, '\n'));
      at = isPadded ? endOfMatch(PADDING, text, close + 1)! : close + 1;
      if (at > line.end) line = lineAt(text, at);
    }
    if (at >= line.end) return { fields, next: line.next };
    if (!text.startsWith(separator, at)) return 'broken';
  }
}

/** Gives the records that each piece of text completes. */
export function csvSplitter(separator: string): (piece: string, isLast: boolean) => CsvRecord[] {
  let rest = '';
  let line = 1;
  return (piece, isLast) => {
    const all = rest + piece;
    const whole = isLast ? all.length : Math.max(all.lastIndexOf('\n'), all.lastIndexOf('\r')) + 1;
    // Old programs end a file with Ctrl-Z.
    const text = all.slice(0, isLast && all.endsWith('\x1A') ? -1 : whole);
    const records: CsvRecord[] = [];
    let at = 0;
    while (at < text.length) {
      const { end, next } = lineAt(text, at);
      const written = text.slice(at, end);
      const read = written.includes('"') ? readQuoted(text, at, separator) : undefined;
      if (read === 'open' && !isLast && text.length - at < LONGEST_ROW) break;
      if (typeof read === 'object') {
        records.push({ line, fields: read.fields });
        line += countLineBreaks(text.slice(at, read.next));
        at = read.next;
        continue;
      }
      const fields = written.split(separator).map((field) => field.trim());
      // Most programs that write tabs quote nothing, so there a quote inside a cell is text.
      const isLiteral = separator === '\t' && fields.every((field) => !UNCLOSED.test(field));
      records.push({ line, fields, broken: isLiteral ? undefined : read && written });
      line += 1;
      at = next;
    }
    if (all.length - whole > LONGEST_ROW) throw unreadable(`Line ${line} ${ROW_TOO_LONG}.`);
    rest = all.slice(at);
    return records;
  };
}

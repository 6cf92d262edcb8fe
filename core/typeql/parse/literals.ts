import type { BaseType, Literal } from '@/core/model';
import { readPattern, readString } from '../strings';
import type { Cursor } from './cursor';

const DURATION = /^P(?:\d[\dYMWD]*[YMWD]|[\dYMD]*T\d[\d.HMS]*[HMS])$/;

export function atLiteral(cursor: Cursor): boolean {
  const { kind, text } = cursor;
  if (kind === 'name') return text === 'true' || text === 'false' || DURATION.test(text);
  if (text === '-' || text === '+') return cursor.peek().kind === 'number';
  return kind === 'string' || kind === 'number' || kind === 'date';
}

export function parseString(cursor: Cursor): Literal {
  if (!cursor.is('string')) cursor.fail('a string in quotes');
  const { name: quoted, range } = cursor.take();
  const text = readString(quoted);
  if (text === undefined) {
    const message = 'This string has an escape that TypeQL lacks. Write `\\\\` for a backslash.';
    cursor.error('invalid-escape', message, range);
  }
  return { text: text ?? quoted.slice(1, -1), type: 'string', range };
}

export function parsePattern(cursor: Cursor): Literal {
  if (!cursor.is('string')) cursor.fail('a pattern in quotes');
  const { name: quoted, range } = cursor.take();
  return { text: readPattern(quoted), type: 'string', range };
}

function typeOfToken({ kind, text }: Cursor): BaseType {
  if (kind === 'name') return text.startsWith('P') ? 'duration' : 'boolean';
  if (kind === 'date') {
    if (!text.includes('T')) return 'date';
    return /T[\d:.]+$/.test(text) ? 'datetime' : 'datetime_tz';
  }
  if (text.endsWith('dec')) return 'decimal';
  return /[.eE]/.test(text) ? 'double' : 'integer';
}

export function parseLiteral(cursor: Cursor): Literal {
  if (!atLiteral(cursor)) cursor.fail('a value, such as `1`, `"text"` or `2024-06-01`');
  if (cursor.is('string')) return parseString(cursor);
  const { start } = cursor;
  const sign = cursor.is('symbol') && cursor.take().name === '-' ? '-' : '';
  const type = typeOfToken(cursor);
  const text = sign + (type === 'decimal' ? cursor.text.slice(0, -'dec'.length) : cursor.text);
  cursor.advance();
  return { text, type, range: cursor.since(start) };
}

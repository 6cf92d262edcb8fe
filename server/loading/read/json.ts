/** JSON Lines; and JSON, whose rows are the items of a list, or objects one after another. */
import { nameKey, setOption } from '@/core/loading';
import type { LoadOptions } from '@/core/loading';
import { jsonRow } from './json-row';
import { LONGEST_ROW, ROW_TOO_LONG, unreadable } from './rows';
import type { Dialect, Row, RowParser } from './rows';

/** An unfinished string matches as a lone quote. */
const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[{}[\]"\n]|[^\s,:{}[\]"]+/g;

function linesParser(): RowParser {
  let rest = '';
  let line = 0;
  const rowsOf = (lines: string[]): Row[] =>
    lines.flatMap((written) => {
      line += 1;
      const text = written.trim();
      return text ? [jsonRow(text, line)] : [];
    });
  return {
    push(piece) {
      const lines = (rest + piece).split(/\r\n?|\n/);
      rest = lines.pop()!;
      if (rest.length > LONGEST_ROW)
        throw unreadable(`Line ${line + lines.length + 1} ${ROW_TOO_LONG}.`);
      return rowsOf(lines);
    },
    end: () => rowsOf([rest]),
  };
}

/** `rowsAt` is the path of the list of rows: empty for a list at the top, undefined for no list. */
function documentParser(rowsAt: string | undefined): RowParser {
  const open: { bracket: string; path: string }[] = [];
  let [text, at, line, key] = ['', 0, 1, ''];
  let row: { start: number; line: number; depth: number } | undefined;

  function take(token: string, start: number): Row | undefined {
    const parent = open.at(-1);
    if (token === '}' || token === ']') {
      if (open.pop()?.bracket !== (token === '}' ? '{' : '[')) {
        throw unreadable(`Line ${line} has a \`${token}\` that closes nothing.`);
      }
      if (row?.depth !== open.length) return undefined;
      const done = jsonRow(text.slice(row.start, start + 1), row.line);
      row = undefined;
      return done;
    }
    const isRow =
      !row && (rowsAt === undefined ? !parent : parent?.bracket === '[' && parent.path === rowsAt);
    if (token !== '{' && token !== '[') {
      key = token;
      return isRow || !parent ? jsonRow(token, line) : undefined;
    }
    if (isRow) row = { start, line, depth: open.length };
    const own = !row && parent?.bracket === '{' ? key.slice(1, -1) : '';
    open.push({ bracket: token, path: row ? '' : [parent?.path, own].filter(Boolean).join('.') });
    return undefined;
  }

  function scan(piece: string, isLast: boolean): Row[] {
    text += piece;
    const rows: Row[] = [];
    const tokens = new RegExp(TOKEN);
    tokens.lastIndex = at;
    for (let found = tokens.exec(text); found; found = tokens.exec(text)) {
      const [token] = found;
      if (token === '"' && (isLast || text.includes('\n', found.index))) {
        throw unreadable(`Line ${line} has a string that is not closed.`);
      }
      if (token === '"' || (!isLast && tokens.lastIndex === text.length)) break;
      at = tokens.lastIndex;
      const done = token === '\n' ? void (line += 1) : take(token, found.index);
      if (done) rows.push(done);
    }
    const kept = row?.start ?? at;
    [text, at] = [text.slice(kept), at - kept];
    if (row) row.start = 0;
    if (text.length > LONGEST_ROW) {
      const advice = `${setOption('element')} to the key that holds the list of rows.`;
      throw unreadable(
        `The row on line ${row?.line ?? line} ${ROW_TOO_LONG}. ${advice}`,
        'element',
      );
    }
    if (isLast && open.length > 0)
      throw unreadable(
        `The JSON is cut short: it ends on line ${line} inside a \`${open.at(-1)!.bracket}\`.`,
      );
    return rows;
  }

  return { push: (piece) => scan(piece, false), end: () => scan('', true) };
}

/** The paths of the lists of objects in the first object, and the keys at its top. */
function outline(head: string): { lists: string[]; keys: string[] } {
  const [lists, keys, path] = [[], [], []] as [string[], string[], string[]];
  let [previous, key, listDepth] = ['', '', 0];
  for (const { 0: token, index } of head.matchAll(TOKEN)) {
    if (token === '\n') continue;
    if (token === '[' && listDepth++ === 0) path.push(key);
    else if (token === ']' && --listDepth === 0) path.pop();
    else if (listDepth === 1 && previous === '[' && token === '{')
      lists.push(path.slice(1).join('.'));
    else if (listDepth === 0 && token === '{') path.push(key);
    else if (listDepth === 0 && token === '}') path.pop();
    else if (
      listDepth === 0 &&
      /^\s*:/.test(head.slice(index + token.length, index + token.length + 20))
    ) {
      key = token.slice(1, -1);
      if (path.length === 1) keys.push(key);
    }
    if (path.length === 0) break;
    previous = token;
  }
  return { lists: [...new Set(lists)], keys };
}

/** An object that wraps a list of rows has fewer expected names than an object that is a row. */
function findRows(head: string, expected: Set<string>, type: string): string | undefined {
  if (head.trimStart().startsWith('[')) return '';
  const { lists, keys } = outline(head);
  const known = keys.filter((key) => expected.has(nameKey(key)) && !lists.includes(key));
  const named = lists.find(
    (path) => type !== '' && nameKey(path.split('.').at(-1)!).startsWith(nameKey(type)),
  );
  if (named !== undefined) return named;
  if (known.length > 1 || lists.length === 0) return undefined;
  if (lists.length === 1) return lists[0];
  throw unreadable(
    `The file has several lists: ${lists.join(', ')}. ${setOption('element')} to one.`,
    'element',
  );
}

export function jsonDialect(
  head: string,
  options: LoadOptions,
  expected: Set<string>,
  type: string,
): Dialect {
  const [first = '', second = ''] = head.trim().split(/\s*[\r\n]\s*/, 2);
  const isLines = first.startsWith('{') && first.endsWith('}') && second !== '';
  const isDocument = first.startsWith('[') || first === '{';
  if (options.element === undefined && (isLines || (options.format === 'jsonl' && !isDocument))) {
    return { options: { ...options, format: 'jsonl' }, createParser: linesParser };
  }
  const rowsAt = options.element ?? findRows(head, expected, type);
  const found = { format: 'json', ...(rowsAt && { element: rowsAt }) };
  return { options: { ...options, ...found }, createParser: () => documentParser(rowsAt) };
}

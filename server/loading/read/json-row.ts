/** One JSON object as a row. Numbers keep their digits, which `JSON.parse` would round. */
import { messageOf } from '@/server/platform';
import type { Cell, Row } from './rows';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]]|[^\s,:{}[\]"]+/g;
const DEEPEST = 100;

/** The lists that were made here, and so may grow. */
const collected = new WeakSet<object>();

/** Puts a cell under its name. A name that comes again, as inside a list, collects its cells. */
export function addCell(cells: Map<string, Cell>, name: string, cell: Cell): void {
  const earlier = cells.get(name);
  if (earlier === undefined) return void cells.set(name, cell);
  const itemsOf = (one: Cell): Cell[] => (typeof one === 'object' && one.items) || [one];
  if (typeof earlier === 'object' && collected.has(earlier)) {
    for (const item of itemsOf(cell)) earlier.items!.push(item);
  } else cells.set(name, listCell([...itemsOf(earlier), ...itemsOf(cell)]));
}

export function listCell(items: Cell[]): Cell {
  const json = (): string =>
    `[${items.map((item) => (typeof item === 'string' ? JSON.stringify(item) : item.json())).join(',')}]`;
  const cell = { items, json };
  collected.add(cell);
  return cell;
}

function flatten(text: string, cells: Map<string, Cell>): void {
  const tokens = new RegExp(TOKEN);
  const next = (): string => tokens.exec(text)![0];
  const textOf = (token: string): string =>
    token.includes('\\') ? JSON.parse(token) : token.slice(1, -1);

  function read(token: string, path: string, depth: number): Cell | undefined {
    if (token[0] === '"') return textOf(token) || undefined;
    if (token !== '{' && token !== '[') return token === 'null' ? undefined : token;
    if (depth > DEEPEST) throw new Error(`it is nested over ${DEEPEST} deep`);
    const start = tokens.lastIndex - 1;
    const items: Cell[] | undefined = token === '[' ? [] : undefined;
    for (let inner = next(); inner !== '}' && inner !== ']'; inner = next()) {
      const name = items ? path : (path && `${path}.`) + textOf(inner);
      const cell = read(items ? inner : next(), name, depth + 1);
      if (cell === undefined) continue;
      if (items) items.push(cell);
      else addCell(cells, name, cell);
    }
    const json = text.slice(start, tokens.lastIndex);
    return { json: () => json, items };
  }

  read(next(), '', 0);
}

export function jsonRow(text: string, line: number): Row {
  const cells = new Map<string, Cell>();
  try {
    JSON.parse(text);
    if (!text.startsWith('{'))
      return { line, cells, text, fault: { cause: 'The row is not a JSON object.' } };
    flatten(text, cells);
    return { line, cells };
  } catch (error) {
    return {
      line,
      cells: new Map(),
      text,
      fault: { cause: `The row is not valid JSON: ${messageOf(error)}.` },
    };
  }
}

const PYTHON_LIST = /^\[ *(?:(?:'[^'\\]*'|"[^"\\]*") *(?:, *|(?=\]$)))+\]$/;

/** The items of a cell such as `["a", "b"]`, or `['a', 'b']` as Python prints it; else undefined. */
export function listItems(text: string): Cell[] | undefined {
  if (!text.startsWith('[')) return undefined;
  const list = jsonRow(`{"list":${text}}`, 0).cells.get('list');
  if (typeof list === 'object') return list.items;
  if (!PYTHON_LIST.test(text)) return undefined;
  return [...text.matchAll(/'[^']*'|"[^"]*"/g)].flatMap(([item]) => item.slice(1, -1) || []);
}

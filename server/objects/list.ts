import { isOrdered } from '@/core/objects';
import type { Filter, Sort } from '@/core/objects';
import { StudioError } from '@/server/platform';
import { isComparedHere, matchAll } from './filters';
import type { Match, NodeRange } from './filters';
import { readItems } from './items';
import type { Item } from './items';
import { inStoreOrder, readHandle, selectHandle } from './places';
import type { Handle, SelectedHandle } from './places';
import { columnOf, requireProperty, scopeOf } from './scope';
import type { Column } from './scope';
import { compareOptional, exactOrderKeys, itemsOf, readColumn, selectColumn } from './values';
import { collect } from './view';
import type { View } from './view';

export interface Selection {
  /** An object type, a link type or an interface. Subtypes are included. */
  type: string;
  /** All must hold. */
  filters?: readonly Filter[];
  /** Without one, records come in the store's order, which is mostly that of their creation. */
  sort?: readonly Sort[];
  /** For reading a large type piece by piece. */
  nodes?: NodeRange;
}

export interface Paging {
  offset?: number;
  limit: number;
}

export interface Page {
  total: number;
  items: Item[];
}

interface Ranked {
  handle: Handle;
  values: (string | undefined)[];
}

function orderKeys({ base, expression }: Column, descending: boolean): string[] {
  const [along, against] = descending ? ['DESC', 'ASC'] : ['ASC', 'DESC'];
  const absentLast = `${expression} IS NULL`;
  if (base !== 'integer' && base !== 'decimal') return [absentLast, `${expression} ${along}`];
  const { size, text, isNegative } = exactOrderKeys(expression);
  return [
    absentLast,
    `${size} ${along}`,
    `CASE WHEN ${isNegative} THEN ${text} ELSE '' END ${against}`,
    `${text} ${along}`,
  ];
}

/** A source's first `count` records in the order asked for; or all, if the store cannot order them. */
async function firstOf(
  view: View,
  { source, clauses }: Match,
  sort: readonly Sort[],
  count: number,
): Promise<Ranked[]> {
  const columns = sort.map(({ property }) => columnOf(source, property));
  const keys = columns.flatMap((column, at) => orderKeys(column, sort[at]!.descending ?? false));
  const cut =
    count === Infinity || columns.some(isComparedHere)
      ? ''
      : ` WITH ${source.entity === 'node' ? 'n' : 'a, n'} ORDER BY ${[...keys, 'id(n)'].join(', ')} LIMIT ${count}`;
  const selected = [selectHandle(source), ...columns.map(selectColumn)];
  const rows = await collect<SelectedHandle>(view, clauses + cut, `[${selected.join(', ')}]`);
  return rows.flatMap((row) => {
    const handle = readHandle(view, row);
    const values = columns.map((column, at) => itemsOf(readColumn(column, row[at + 3]))[0]);
    return handle ? { handle, values } : [];
  });
}

async function countMatches(view: View, matches: Match[]): Promise<number> {
  const counts = await Promise.all(
    matches.map(({ clauses }) =>
      collect<number>(view, `${clauses} WITH count(id(n)) AS found`, 'found'),
    ),
  );
  return counts.flat().reduce((sum, count) => sum + count, 0);
}

/** The first `count` records of a selection, in order. */
export async function selectHandles(
  view: View,
  { type, filters, sort = [], nodes }: Selection,
  count = Infinity,
): Promise<{ matches: Match[]; handles: Handle[] }> {
  const scope = scopeOf(view, type);
  const bases = sort.map(({ property }) => {
    const { base, many } = requireProperty(view, scope, property);
    if (!many && isOrdered(base)) return base;
    const reason = many ? 'it has many values' : `values of the type ${base} have no order`;
    throw new StudioError('BAD_REQUEST', `\`${property}\` cannot be sorted by: ${reason}.`);
  });
  const matches = await matchAll(view, scope, filters, nodes);
  const ranked = (
    await Promise.all(matches.map((match) => firstOf(view, match, sort, count)))
  ).flat();
  ranked.sort((a, b) => {
    for (const [at, base] of bases.entries()) {
      const order = compareOptional(base, a.values[at], b.values[at], sort[at]!.descending);
      if (order !== 0) return order;
    }
    return inStoreOrder(a.handle, b.handle);
  });
  return { matches, handles: ranked.slice(0, count).map(({ handle }) => handle) };
}

export async function listObjects(
  view: View,
  { offset = 0, limit, ...selection }: Selection & Paging,
): Promise<Page> {
  const { matches, handles } = await selectHandles(view, selection, offset + limit);
  const [total, items] = await Promise.all([
    handles.length < offset + limit ? handles.length : countMatches(view, matches),
    readItems(view, handles.slice(offset)),
  ]);
  return { total, items };
}

import { matchAll } from './filters';
import { readItems } from './items';
import type { Item } from './items';
import { selectHandles } from './list';
import type { Selection } from './list';
import { scopeOf } from './scope';
import { collect } from './view';
import type { View } from './view';

const BATCH = 2000;

/** Lends a view for one batch, so that a slow reader holds no lock. The schema must stay the same. */
export type Lender = <Result>(work: (view: View) => Promise<Result>) => Promise<Result>;

/** The lowest and the highest number of a node that is a selected record, or that one leaves. */
async function nodeRange(view: View, { type, filters }: Selection): Promise<[number, number]> {
  const ends = await Promise.all(
    (await matchAll(view, scopeOf(view, type), filters)).map(({ source, clauses }) => {
      const node = source.entity === 'node' ? 'id(n)' : 'id(a)';
      return collect<(number | null)[]>(
        view,
        `${clauses} WITH min(${node}) AS low, max(${node}) AS high`,
        '[low, high]',
      );
    }),
  );
  const numbers = ends.flat(2).filter((end) => end !== null);
  return [Math.min(...numbers), Math.max(...numbers)];
}

/** Every selected record, a batch at a time. With `exactly`, those of subtypes are left out. */
export async function* scanObjects(
  lend: Lender,
  selection: Selection,
  { exactly = false } = {},
): AsyncGenerator<Item[]> {
  const isWanted = ({ type }: Item['handle']): boolean => !exactly || type.name === selection.type;
  const parts: Selection[] = [];
  if (selection.sort?.length) parts.push(selection);
  else {
    const [low, high] = await lend((view) => nodeRange(view, selection));
    for (let from = low; from <= high; from += BATCH)
      parts.push({ ...selection, nodes: [from, from + BATCH] });
  }
  for (const part of parts) {
    const handles = (await lend((view) => selectHandles(view, part))).handles.filter(isWanted);
    for (let at = 0; at < handles.length; at += BATCH) {
      yield await lend((view) => readItems(view, handles.slice(at, at + BATCH)));
    }
  }
}

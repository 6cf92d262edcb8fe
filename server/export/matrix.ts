/** The incidence matrix in Matrix Market's coordinate form, with its labels as comments. */
import { titleOf } from '@/server/objects';
import type { Item, View } from '@/server/objects';
import { recordsOf, typesOfKind } from './moment';

const ENTRIES_AT_ONCE = 10_000;

const HEADER = `%%MatrixMarket matrix coordinate integer general
% A row is an object, or a link that plays a role. A column is a link.
% An entry says how many times that row plays in that column.
`;

function label(axis: 'row' | 'column', index: number, item: Item): string {
  return `% ${axis} ${index} ${JSON.stringify({ type: item.type.name, id: item.id, title: titleOf(item) })}\n`;
}

export async function* incidenceMatrix(view: View): AsyncGenerator<string> {
  const rowAt = new Map<number, number>();
  let labels = '';
  function rowOf(item: Item): number {
    if (!rowAt.has(item.handle.node)) {
      labels += label('row', rowAt.size + 1, item);
      rowAt.set(item.handle.node, rowAt.size + 1);
    }
    return rowAt.get(item.handle.node)!;
  }

  yield HEADER;
  const links = typesOfKind(view, 'linkType').filter(({ name }) => !view.isMasked(name));
  const entries: string[] = [];
  let columns = 0;
  for await (const items of recordsOf(view, [...typesOfKind(view, 'objectType'), ...links])) {
    for (const item of items) {
      if (item.type.type.kind === 'objectType') {
        rowOf(item);
        continue;
      }
      columns += 1;
      labels += label('column', columns, item);
      const times = new Map<number, number>();
      for (const row of item.players.map((player) => rowOf(player.item)))
        times.set(row, (times.get(row) ?? 0) + 1);
      for (const [row, count] of times) entries.push(`${row} ${columns} ${count}\n`);
    }
    yield labels;
    labels = '';
  }
  // The format wants its counts before the first entry.
  yield `${rowAt.size} ${columns} ${entries.length}\n`;
  for (let at = 0; at < entries.length; at += ENTRIES_AT_ONCE)
    yield entries.slice(at, at + ENTRIES_AT_ONCE).join('');
}

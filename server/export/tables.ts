/** The records of one type, as CSV or JSON Lines. */
import { isNumeric, valueToJson } from '@/core/objects';
import { identifiersOf } from '@/core/targets';
import { csvLine } from '@/core/text';
import type { CsvCell } from '@/core/text';
import {
  holdsValues,
  listObjects,
  plainItem,
  roleNamesOf,
  scanObjects,
  scopeOf,
  withView,
} from '@/server/objects';
import type { Item, Lender, Selection, View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { recordReads } from '@/server/usage';

interface CsvColumn {
  header: string;
  cell(item: Item): CsvCell;
}

function propertyCell({ type: { type }, properties }: Item, name: string): CsvCell {
  const value = properties.get(name);
  if (value === undefined) return undefined;
  const base = type.properties.get(name)!.domain.base ?? 'string';
  if (typeof value !== 'string') return JSON.stringify(valueToJson(base, value));
  return isNumeric(base) ? { number: value } : value;
}

/** A player is given by its key where it has one of one value, so that the file can be loaded. */
function playerCell({ players }: Item, role: string): CsvCell {
  const cast = players.filter((player) => player.role === role);
  const cells = cast.map(({ item }) => {
    const key = identifiersOf(item.type).find(
      (names) => names.length === 1 && typeof item.properties.get(names[0]!) === 'string',
    );
    return key ? propertyCell(item, key[0]!) : item.id;
  });
  return cells.length > 1
    ? JSON.stringify(cells.map((cell) => (cell && typeof cell === 'object' ? cell.number : cell)))
    : cells[0];
}

/** Every subtype's properties, less those that are masked wherever they occur. */
function csvColumns(view: View, type: string): CsvColumn[] {
  const { types } = scopeOf(view, type);
  const roles = types.filter(({ name }) => !view.isMasked(name)).flatMap(roleNamesOf);
  const properties = types.flatMap((own) =>
    [...own.type.properties.values()].filter(
      (property) => holdsValues(property) && !view.isMasked(own.name, property.name),
    ),
  );
  return [
    { header: '_id', cell: (item) => item.id },
    { header: '_type', cell: (item) => item.type.name },
    ...[...new Set(roles)].map((header): CsvColumn => ({
      header,
      cell: (item) => playerCell(item, header),
    })),
    ...[...new Set(properties.map(({ name }) => name))].map((header): CsvColumn => ({
      header,
      cell: (item) => propertyCell(item, header),
    })),
  ];
}

export async function* exportTable(
  context: SpaceContext,
  branch: string | undefined,
  selection: Selection,
  format: 'csv' | 'jsonl',
): AsyncGenerator<string> {
  const { commit, columns } = await withView(context, branch, async (view) => {
    // A fault in the selection is told before anything is sent.
    const { items } = await listObjects(view, { ...selection, limit: 1 });
    const asked = selection.filters?.map(({ property }) => property);
    recordReads(context, view, { type: selection.type, items, asked });
    return { commit: view.data.snapshot.commit, columns: csvColumns(view, selection.type) };
  });
  const lend: Lender = (work) =>
    withView(context, branch, (view) => {
      if (view.data.snapshot.commit === commit) return work(view);
      throw new StudioError('CONFLICT', 'The schema changed during the export. Export again.');
    });
  const lineOf = (item: Item): string =>
    format === 'csv'
      ? csvLine(columns.map(({ cell }) => cell(item)))
      : `${JSON.stringify(plainItem(item))}\n`;

  // The byte order mark makes Excel read it as UTF-8.
  if (format === 'csv') yield `\uFEFF${csvLine(columns.map(({ header }) => header))}`;
  for await (const items of scanObjects(lend, selection)) yield items.map(lineOf).join('');
}

import { newDefinition, newObjectType, newProperty, refTo } from '@/core/edit';
import type { BaseType, Source, SourceFile } from '@/core/model';
import { Namespace } from '../names';
import type { Starter } from '../starter';
import { isBlank, typeOfColumn } from './column-type';
import { readTable } from './table';

interface Column {
  header: string;
  name: string;
  type: BaseType;
  /** Every row has a value, and no two the same. */
  identifies: boolean;
}

const KEY_NAME = /(^|_)(id|key|code|number|no|sku|uuid|email)$/;

/** In a small sample many columns happen to differ in every row, so the name must say so too. */
function keyAmong(columns: Column[]): Column | undefined {
  const fit = columns.filter(
    ({ name, type, identifies }) =>
      identifies && ['string', 'integer'].includes(type) && KEY_NAME.test(name),
  );
  return fit.find(({ name }) => name === 'id') ?? fit[0];
}

/** One object type with a property for each column, and the source that loads the file into it. */
export function fromCsv({ path, text }: SourceFile, names: Namespace): Starter {
  const { headers, rows, notes } = readTable(text);
  const columnNames = new Namespace('column');
  const columns = headers.flatMap((header, index): Column[] => {
    const values = rows.map((row) => row[index] ?? '').filter((cell) => !isBlank(cell));
    if (header === '' || headers.indexOf(header) < index) {
      const cause = header ? `repeats the name \`${header}\`` : 'has no name';
      if (header || values.length > 0)
        notes.push(`Column ${index + 1} ${cause}, so it was left out.`);
      return [];
    }
    const { type, note } = typeOfColumn(values);
    if (note) notes.push(`\`${header}\` ${note}`);
    return [
      {
        header,
        name: columnNames.claim(header),
        type,
        identifies: new Set(values).size === rows.length,
      },
    ];
  });

  const name = names.claim(path.replace(/^.*\/|\.[^.]*$/g, ''));
  const key = keyAmong(columns);
  notes.push(
    key
      ? `\`${key.name}\` is taken to be the primary key. Every other property is optional.`
      : 'No column is clearly a primary key. Choose one before you load data.',
  );
  const properties = columns.map((column) =>
    newProperty(
      column.name,
      column.type,
      column.header === column.name ? {} : { displayName: column.header },
    ),
  );
  const source: Source = {
    ...newDefinition(names.claim(`${name} file`)),
    kind: 'source',
    type: refTo(name),
    mode: 'upsert',
    options: {},
    columns: columns.map((column) => ({ property: refTo(column.name), column: column.header })),
    players: [],
  };
  return {
    elements: [
      { ...newObjectType(name), properties, primaryKey: key ? [refTo(key.name)] : [] },
      source,
    ],
    notes,
  };
}

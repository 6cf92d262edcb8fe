import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { Key, ReactNode } from 'react';

export interface Column<Row> {
  header: string;
  cell(row: Row): ReactNode;
  align?: 'right';
  /** Keeps the header for screen readers only, as over a column of buttons. */
  hideHeader?: boolean;
  /** For the header and each cell: a width, or `max-sm:hidden`. */
  className?: string;
  /** In a table with `sorting`. */
  unsortable?: boolean;
}

interface Sorting {
  /** A column's header. */
  by?: string;
  isDescending: boolean;
  onSort(header: string): void;
}

interface TableProps<Row> {
  label: string;
  columns: Column<Row>[];
  rows: readonly Row[];
  rowKey(row: Row, index: number): Key;
  /** Shown in place of a table without rows. */
  empty?: ReactNode;
  /** No border of its own, inside a `Card`. */
  flush?: boolean;
  /** Makes the headers buttons. The caller sorts the rows. */
  sorting?: Sorting;
}

function SortButton({ header, sorting }: { header: string; sorting: Sorting }): ReactNode {
  const Arrow = sorting.isDescending ? ArrowDown : ArrowUp;
  return (
    <button
      type="button"
      className="inline-flex items-center gap-1 hover:text-fg"
      onClick={() => sorting.onSort(header)}
    >
      {header}
      {sorting.by === header && <Arrow className="size-3" />}
    </button>
  );
}

export function Table<Row>(props: TableProps<Row>): ReactNode {
  const { label, columns, rows, rowKey, empty, flush, sorting } = props;
  const direction = sorting?.isDescending ? 'descending' : 'ascending';
  const frame = flush ? undefined : 'rounded-lg border bg-surface';
  if (rows.length === 0 && empty) return <div className={frame}>{empty}</div>;

  const classesOf = ({ align, className }: Column<Row>): string =>
    clsx(
      'px-3 py-2 first:pl-4 last:pr-4',
      align ? 'text-right tabular-nums' : 'text-left',
      className,
    );
  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      className={clsx('relative overflow-x-auto', frame)}
    >
      <table aria-label={label} className="w-full">
        <thead className="border-b bg-subtle text-xs whitespace-nowrap text-muted">
          <tr>
            {columns.map((column) => (
              <th
                key={column.header}
                scope="col"
                aria-sort={sorting?.by === column.header ? direction : undefined}
                className={clsx('font-medium', classesOf(column))}
              >
                {sorting && !column.unsortable ? (
                  <SortButton header={column.header} sorting={sorting} />
                ) : (
                  <span className={clsx(column.hideHeader && 'sr-only')}>{column.header}</span>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody className="divide-y">
          {rows.map((row, index) => (
            <tr key={rowKey(row, index)}>
              {columns.map((column) => (
                <td key={column.header} className={classesOf(column)}>
                  {column.cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

'use client';

import { useState } from 'react';
import type { ReactNode } from 'react';
import { Button, Table, useUrlState } from '@/components/ui';
import type { Column } from '@/components/ui';
import { DIMENSIONS } from '@/core/health/dimensions';
import { Score } from './score';

const ROWS_A_PAGE = 100;

type SortValue = string | number | null;

export interface SortedColumn<Row> extends Column<Row> {
  sortBy(row: Row): SortValue;
}

interface SortedTableProps<Row> {
  label: string;
  /** The first names the row. One of them is `Score`, which it is sorted by at first. */
  columns: SortedColumn<Row>[];
  rows: readonly Row[];
  empty: ReactNode;
}

export function scoreColumn<Row>(
  header: string,
  sortBy: (row: Row) => number | null,
): SortedColumn<Row> {
  return { header, align: 'right', sortBy, cell: (row) => <Score value={sortBy(row)} /> };
}

export function scoreColumns<
  Row extends { score: number | null; dimensions: (number | null)[] },
>(): SortedColumn<Row>[] {
  return [
    scoreColumn('Score', (row) => row.score),
    ...DIMENSIONS.map(({ label }, at) => scoreColumn<Row>(label, (r) => r.dimensions[at] ?? null)),
  ];
}

/** What has no value comes last in either direction. */
function compare(a: SortValue, b: SortValue, sign: number): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return sign * (typeof a === 'string' ? a.localeCompare(String(b)) : a - Number(b));
}

export function SortedTable<Row>({ columns, rows, ...table }: SortedTableProps<Row>): ReactNode {
  const [order, setOrder] = useUrlState('sort', 'Score');
  const [limit, setLimit] = useState(ROWS_A_PAGE);
  const [by, isDescending] = [order.replace(/^-/, ''), order.startsWith('-')];
  const { sortBy } = columns.find(({ header }) => header === by) ?? columns[0]!;
  const sorted = rows.toSorted((a, b) => compare(sortBy(a), sortBy(b), isDescending ? -1 : 1));
  const onSort = (header: string): void => setOrder(header === order ? `-${header}` : header);
  return (
    <div className="space-y-2">
      <Table
        {...table}
        columns={columns}
        rows={sorted.slice(0, limit)}
        rowKey={(row) => String(columns[0]!.sortBy(row))}
        sorting={{ by, isDescending, onSort }}
      />
      {rows.length > limit && (
        <Button variant="ghost" onClick={() => setLimit(limit * 2)}>
          Show more ({(rows.length - limit).toLocaleString('en')} left)
        </Button>
      )}
    </div>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { EmptyState, Progress, QueryBoundary, SearchInput, useUrlState } from '@/components/ui';
import { WINDOW_DAYS } from '@/core/health/dimensions';
import { Absent } from './score';
import { scoreColumn, SortedTable } from './sorted-table';
import type { SortedColumn } from './sorted-table';

type Row = ApiOutputs['health']['types'][number];

const PERCENT = new Intl.NumberFormat('en', { style: 'percent', roundingMode: 'floor' });

function meanFill({ fill }: Row): number | null {
  return fill.length === 0 ? null : fill.reduce((sum, { rate }) => sum + rate, 0) / fill.length;
}

function FillRates({ row }: { row: Row }): ReactNode {
  const mean = meanFill(row);
  if (mean === null) return <Absent>No values to count</Absent>;
  return (
    <details>
      <summary className="cursor-pointer">{PERCENT.format(mean)}</summary>
      <ul className="mt-1 space-y-0.5 text-xs">
        {row.fill.map(({ property, rate }) => (
          <li key={property} className="flex items-center gap-2">
            <span className="min-w-0 flex-1 font-mono wrap-anywhere">{property}</span>
            <Progress label={property} value={rate} max={1} className="w-14" />
            <span className="w-9 text-right">{PERCENT.format(rate)}</span>
          </li>
        ))}
      </ul>
    </details>
  );
}

function columnsOf(space: string): SortedColumn<Row>[] {
  const link = (href: string, text: ReactNode): ReactNode => (
    <Link className="text-accent wrap-anywhere hover:underline" href={href}>
      {text}
    </Link>
  );
  const columns: SortedColumn<Row>[] = [
    {
      header: 'Type',
      sortBy: (row) => row.name,
      cell: ({ name }) => link(routes.type(space, name), name),
    },
    { header: 'Ontology', sortBy: (row) => row.ontology, cell: (row) => row.ontology },
    scoreColumn('Score', (row) => row.score),
    {
      header: 'Findings',
      align: 'right',
      sortBy: (row) => row.findings,
      cell: ({ name, findings }) =>
        findings && link(routes.health(space, { type: name }), findings),
    },
    {
      header: 'Records',
      align: 'right',
      sortBy: (row) => row.objects,
      cell: (row) => row.objects?.toLocaleString('en') ?? <Absent>Not counted</Absent>,
    },
    {
      header: `Reads in ${WINDOW_DAYS} days`,
      align: 'right',
      sortBy: (row) => row.reads,
      cell: (row) => row.reads.toLocaleString('en'),
    },
    {
      header: 'Fill rate',
      className: 'w-72',
      sortBy: meanFill,
      cell: (r) => <FillRates row={r} />,
    },
  ];
  return columns.map((column) => ({ ...column, className: `align-top ${column.className ?? ''}` }));
}

export function TypesTab({ space }: { space: string }): ReactNode {
  const query = useQuery(useTRPC().health.types.queryOptions({ space }));
  const [search, setSearch] = useUrlState('q');
  const matches = ({ name, ontology }: Row): boolean =>
    `${name} ${ontology ?? ''}`.toLowerCase().includes(search.toLowerCase());
  return (
    <div className="space-y-3">
      <SearchInput
        label="Find a type or an Ontology"
        className="w-72 max-w-full"
        defaultValue={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <QueryBoundary query={query}>
        {(rows) => (
          <SortedTable
            label="Types"
            columns={columnsOf(space)}
            rows={rows.filter(matches)}
            empty={<EmptyState title={search ? 'No type matches' : 'There are no types yet'} />}
          />
        )}
      </QueryBoundary>
    </div>
  );
}

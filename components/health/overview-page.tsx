'use client';

import { useQuery } from '@tanstack/react-query';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { routes } from '@/components/routes';
import { Badge, Button, EmptyState, Page, PageHeader, QueryBoundary } from '@/components/ui';
import { Duration } from './review-figures';
import { Absent, ScoreChange } from './score';
import { scoreColumns, SortedTable } from './sorted-table';
import type { SortedColumn } from './sorted-table';

const COLUMNS: SortedColumn<ApiOutputs['health']['overview'][number]>[] = [
  {
    header: 'Space',
    sortBy: (row) => row.space,
    cell: ({ space, isSample }) => (
      <>
        <Link className="font-medium text-accent hover:underline" href={routes.health(space)}>
          {space}
        </Link>{' '}
        {isSample && <Badge>Sample data</Badge>}
      </>
    ),
  },
  ...scoreColumns(),
  {
    header: 'In 30 days',
    align: 'right',
    sortBy: (row) => row.change,
    cell: ({ change }) =>
      change === null ? <Absent>Not measured</Absent> : <ScoreChange by={change} />,
  },
  {
    header: 'Waiting',
    align: 'right',
    sortBy: ({ review }) => review.waiting,
    cell: ({ review }) => review.waiting,
  },
  {
    header: 'Time to merge',
    align: 'right',
    sortBy: ({ review }) => review.medianHoursToMerge,
    cell: ({ review }) => <Duration hours={review.medianHoursToMerge} />,
  },
];

export function OverviewPage(): ReactNode {
  const query = useQuery(useTRPC().health.overview.queryOptions());
  const create = <Button href={routes.newSpace()}>New Space</Button>;
  const empty = <EmptyState title="You have no Space yet" action={create} />;
  return (
    <Page width="wide">
      <PageHeader title="Health of all Spaces" description="Each as it was last measured." />
      <QueryBoundary query={query}>
        {(rows) => <SortedTable label="Spaces" columns={COLUMNS} rows={rows} empty={empty} />}
      </QueryBoundary>
    </Page>
  );
}

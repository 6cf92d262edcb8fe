'use client';

import { useQuery } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Code, EmptyState, QueryBoundary, RelativeTime, Section, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import { StateBadge, whileUnfinished } from './state-badge';
import type { LoadSummary } from './types';

function columnsIn(space: string): Column<LoadSummary>[] {
  const file = ({ groupId, fileName }: LoadSummary): ReactNode => (
    <Link className="font-medium hover:underline" href={routes.load(space, { load: groupId })}>
      {fileName}
    </Link>
  );
  return [
    { header: 'File', cell: file, className: 'max-w-56 truncate' },
    { header: 'Type', cell: ({ type }) => type },
    { header: 'Source', cell: ({ source }) => source, className: 'text-muted max-md:hidden' },
    { header: 'State', cell: ({ state }) => <StateBadge state={state} /> },
    { header: 'Loaded', align: 'right', cell: ({ loaded }) => loaded.toLocaleString('en') },
    { header: 'Rejected', align: 'right', cell: ({ rejected }) => rejected.toLocaleString('en') },
    { header: 'By', cell: ({ by }) => by, className: 'max-w-40 truncate text-muted max-xl:hidden' },
    {
      header: 'When',
      cell: ({ createdAt }) => <RelativeTime date={createdAt} />,
      className: 'whitespace-nowrap text-muted',
    },
  ];
}

export function LoadHistory({ space }: { space: string }): ReactNode {
  const query = useQuery({
    ...useTRPC().loads.list.queryOptions({ space }),
    refetchInterval: whileUnfinished,
  });
  const empty = (
    <EmptyState icon={Upload} title="Nothing has been loaded yet">
      Drop a file here, or run <Code>eom load FILE --type TYPE</Code>.
    </EmptyState>
  );
  return (
    <Section title="Recent loads">
      <QueryBoundary query={query}>
        {(loads) => (
          <Table
            label="Recent loads"
            columns={columnsIn(space)}
            rows={loads}
            rowKey={({ id }) => id}
            empty={empty}
          />
        )}
      </QueryBoundary>
    </Section>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Button, CodeText, EmptyState, QueryBoundary } from '@/components/ui';
import { RelativeTime, Table, toastError } from '@/components/ui';
import type { Column } from '@/components/ui';

type Dismissal = ApiOutputs['duplicates']['list']['dismissed'][number];

export function DismissedTab({ space }: { space: string }): ReactNode {
  const trpc = useTRPC();
  const query = useQuery(trpc.duplicates.list.queryOptions({ space }));
  const can = useQuery(trpc.spaces.get.queryOptions({ space })).data?.can;
  const restore = useMutation(trpc.duplicates.restore.mutationOptions({ onError: toastError }));
  const columns: Column<Dismissal>[] = [
    { header: 'Pair', cell: ({ paths: [a, b] }) => <CodeText>{`\`${a}\` and \`${b}\``}</CodeText> },
    { header: 'Reason', className: 'wrap-anywhere', cell: ({ reason }) => reason },
    { header: 'By', cell: ({ email }) => email },
    { header: 'When', cell: ({ createdAt }) => <RelativeTime date={createdAt} /> },
    {
      header: 'Restore',
      hideHeader: true,
      align: 'right',
      cell: ({ paths }) =>
        can?.['branch.write'] && (
          <Button size="sm" onClick={() => restore.mutate({ space, paths })}>
            Restore
          </Button>
        ),
    },
  ];
  const empty = (
    <EmptyState title="No pair has been dismissed">
      A pair that someone marks as “Not a duplicate” is kept here, with the reason.
    </EmptyState>
  );
  return (
    <QueryBoundary query={query}>
      {({ dismissed }) => (
        <Table
          label="Dismissed duplicates"
          columns={columns}
          rows={dismissed}
          rowKey={({ paths }) => paths.join()}
          empty={empty}
        />
      )}
    </QueryBoundary>
  );
}

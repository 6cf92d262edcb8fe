'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import {
  Badge,
  Button,
  Card,
  FormError,
  Progress,
  QueryBoundary,
  Table,
  toastError,
} from '@/components/ui';
import type { Column } from '@/components/ui';
import { StateBadge, whileUnfinished } from './state-badge';
import type { LoadDetails } from './types';

const COUNTS = {
  created: 'New',
  updated: 'Updated',
  unchanged: 'Unchanged',
  rejected: 'Rejected',
} as const;

const REJECT_COLUMNS: Column<LoadDetails['rejects'][number]>[] = [
  { header: 'Line', cell: ({ line }) => line, className: 'w-0 text-muted' },
  { header: 'Column', cell: ({ column }) => column, className: 'w-48' },
  { header: 'Cause', cell: ({ cause }) => cause.replaceAll('`', '') },
];

function Controls({ space, load }: { space: string; load: LoadDetails }): ReactNode {
  const { loads } = useTRPC();
  const cancel = useMutation(loads.cancel.mutationOptions({ onError: toastError }));
  const resume = useMutation(loads.resume.mutationOptions({ onError: toastError }));
  const input = { space, group: load.groupId };
  return (
    <>
      {load.rejects.length > 0 && (
        <Button size="sm" icon={Download} href={routes.rejects(space, load.id)} download>
          Download rejected rows
        </Button>
      )}
      {load.finishedAt === null && (
        <Button size="sm" loading={cancel.isPending} onClick={() => cancel.mutate(input)}>
          Cancel
        </Button>
      )}
      {load.isMine && load.finishedAt !== null && load.state !== 'done' && (
        <Button size="sm" loading={resume.isPending} onClick={() => resume.mutate(input)}>
          Resume
        </Button>
      )}
    </>
  );
}

function Result({ space, load }: { space: string; load: LoadDetails }): ReactNode {
  const { fileName, type, isDryRun, rejects, rejected, ignoredColumns } = load;
  const title = (
    <>
      <span className="truncate">
        {fileName} → {type}
      </span>
      {isDryRun && <Badge>Dry run</Badge>}
      <StateBadge state={load.state} />
    </>
  );
  const notes = [
    isDryRun && 'This ran on a copy of the data. Nothing was changed.',
    ignoredColumns.length > 0 && `Columns left out: ${ignoredColumns.join(', ')}.`,
    rejects.length > 0 &&
      rejects.length < rejected &&
      `The first ${rejects.length} rejected rows are shown.`,
  ].filter(Boolean);
  return (
    <Card
      role="region"
      aria-label={`Result of ${fileName}`}
      flush
      title={title}
      actions={<Controls space={space} load={load} />}
    >
      <div className="space-y-3 p-4">
        {load.finishedAt === null && (
          <Progress label="Rows read" value={Math.round(load.progress * 100)} />
        )}
        <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4">
          {Object.entries(COUNTS).map(([count, label]) => (
            <div key={count}>
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="text-xl font-semibold tabular-nums">
                {load[count as keyof typeof COUNTS].toLocaleString('en')}
              </dd>
            </div>
          ))}
        </dl>
        {notes.length > 0 && <p className="text-muted">{notes.join(' ')}</p>}
        <FormError error={load.error} />
      </div>
      {rejects.length > 0 && (
        <div className="border-t">
          <Table
            flush
            label="Rejected rows"
            columns={REJECT_COLUMNS}
            rows={rejects}
            rowKey={(_, at) => at}
          />
        </div>
      )}
    </Card>
  );
}

export function LoadResults({ space, group }: { space: string; group: string }): ReactNode {
  const query = useQuery({
    ...useTRPC().loads.group.queryOptions({ space, group }),
    refetchInterval: whileUnfinished,
  });
  return (
    <QueryBoundary query={query}>
      {(loads) => loads.map((load) => <Result key={load.id} space={space} load={load} />)}
    </QueryBoundary>
  );
}

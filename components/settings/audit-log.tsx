'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ChevronRight, ChevronsLeft, Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPCClient } from '@/components/api';
import { routes } from '@/components/routes';
import {
  Button,
  Input,
  PageHeader,
  QueryBoundary,
  SearchInput,
  useDebounced,
  useRouteParam,
  useUrlState,
} from '@/components/ui';
import { AuditTable } from './audit-table';

/** Without a Space, the log of the whole installation. */
function AuditLog({ space }: { space?: string }): ReactNode {
  const { audit } = useTRPCClient();
  const [typed, setTyped] = useUrlState('search');
  const [from, setFrom] = useUrlState('from');
  const [to, setTo] = useUrlState('to');
  const [before, setBefore] = useUrlState('before');
  const search = useDebounced(typed);
  const filter = { search: search || undefined, from: from || undefined, to: to || undefined };
  const page = { ...filter, cursor: Number(before) || undefined };
  const log = useQuery({
    queryKey: ['audit', space, page],
    queryFn: () => (space ? audit.ofSpace.query({ space, ...page }) : audit.ofStudio.query(page)),
    placeholderData: keepPreviousData,
  });
  const nextCursor = log.data?.nextCursor;

  const exportButton = (format: string, label: string): ReactNode => (
    <Button
      icon={Download}
      download
      disabled={!log.data}
      href={routes.auditExport({ space, format, ...filter })}
    >
      {label}
    </Button>
  );
  return (
    <>
      <PageHeader
        title="Audit log"
        description="Who did what, written with each change. No entry can be altered or removed."
        actions={
          <>
            {exportButton('csv', 'CSV')}
            {exportButton('jsonl', 'JSON Lines')}
          </>
        }
      />
      <div className="flex flex-col gap-3">
        <div
          role="search"
          className="flex flex-wrap items-center gap-2"
          onChange={() => setBefore('')}
        >
          <SearchInput
            label="Search people, actions and targets"
            className="flex-1 basis-56"
            defaultValue={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <Input
            type="date"
            aria-label="From"
            defaultValue={from}
            onChange={(event) => setFrom(event.target.value)}
          />
          <span className="text-muted">to</span>
          <Input
            type="date"
            aria-label="To"
            defaultValue={to}
            onChange={(event) => setTo(event.target.value)}
          />
        </div>
        <QueryBoundary query={log}>
          {({ items }) => <AuditTable entries={items} showsSpace={!space} />}
        </QueryBoundary>
        {(before || nextCursor) && (
          <div className="flex justify-end gap-2">
            <Button icon={ChevronsLeft} disabled={!before} onClick={() => setBefore('')}>
              Newest
            </Button>
            <Button disabled={!nextCursor} onClick={() => setBefore(String(nextCursor))}>
              Older <ChevronRight />
            </Button>
          </div>
        )}
      </div>
    </>
  );
}

export function SpaceAuditPage(): ReactNode {
  return <AuditLog space={useRouteParam('space')} />;
}

export function StudioAuditPage(): ReactNode {
  return <AuditLog />;
}

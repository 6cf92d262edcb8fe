'use client';

import { keepPreviousData, useMutation, useQuery } from '@tanstack/react-query';
import { ChevronRight, ChevronsLeft, History, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import {
  Badge,
  Button,
  Card,
  Code,
  ConfirmButton,
  EmptyState,
  QueryBoundary,
  RelativeTime,
  useUrlState,
} from '@/components/ui';
import { valueText } from '@/core/objects';
import { ChangeList } from './change-list';
import type { Invocation, ObjectPlace } from './types';

const PAGE_SIZE = 10;

function LogEntry({
  place,
  invocation,
  mayRevert,
}: {
  place: ObjectPlace;
  invocation: Invocation;
  mayRevert: boolean;
}): ReactNode {
  const { id, actor, action, at, parameters, masked, changes, reverts, revertedBy } = invocation;
  const revert = useMutation(useTRPC().actions.revert.mutationOptions());
  const given = [
    ...Object.entries(parameters).map(([name, value]) => `${name}: ${valueText(value)}`),
    ...masked.map((name) => `${name}: masked`),
  ];
  return (
    <li className="space-y-1.5 px-4 py-2.5">
      <div className="flex min-h-7 items-center gap-2">
        <p className="min-w-0 flex-1 wrap-anywhere">
          <span className="font-medium">{actor}</span> {reverts ? 'reverted' : 'ran'}{' '}
          <Code>{action}</Code> <RelativeTime date={at} className="text-muted" />
        </p>
        {revertedBy && <Badge>Reverted</Badge>}
        {mayRevert && !reverts && !revertedBy && changes.length > 0 && (
          <ConfirmButton
            button={{ size: 'sm', variant: 'ghost', icon: Undo2, children: 'Revert' }}
            title={`Revert ${action}?`}
            consequence="All that it changed is put back, unless it has changed since. Webhooks and notifications are not taken back."
            confirmLabel="Revert action"
            onConfirm={() => revert.mutateAsync({ space: place.space, branch: place.branch, id })}
          />
        )}
      </div>
      {given.length > 0 && (
        <p className="line-clamp-3 text-xs text-muted wrap-anywhere">{given.join(' · ')}</p>
      )}
      <ChangeList place={place} changes={changes} />
    </li>
  );
}

/** The invocations that acted on an object, changed it or linked it, newest first. */
export function ActionLog(place: ObjectPlace): ReactNode {
  const { space, branch, id: object } = place;
  const { actions } = useTRPC();
  const [before, setBefore] = useUrlState('log');
  const page = { space, branch, object, cursor: Number(before) || undefined, limit: PAGE_SIZE };
  const log = useQuery(actions.log.queryOptions(page, { placeholderData: keepPreviousData }));
  const { data: known } = useQuery(actions.list.queryOptions({ space, branch }));
  const isBarred = (action: string): boolean =>
    !known || known.some(({ name, isAllowed }) => name === action && !isAllowed);
  const next = log.data?.next;
  const pager = (before || next) && (
    <>
      <Button size="sm" icon={ChevronsLeft} disabled={!before} onClick={() => setBefore('')}>
        Newest
      </Button>
      <Button size="sm" disabled={!next} onClick={() => setBefore(String(next))}>
        Older <ChevronRight />
      </Button>
    </>
  );
  return (
    <Card flush title={<h2>Action log</h2>} actions={pager}>
      <QueryBoundary query={log}>
        {({ items }) =>
          items.length === 0 ? (
            <EmptyState icon={History} title="No action has touched this yet" />
          ) : (
            <ol aria-label="Action log" className="divide-y">
              {items.map((one) => (
                <LogEntry
                  key={one.id}
                  place={place}
                  invocation={one}
                  mayRevert={!isBarred(one.action)}
                />
              ))}
            </ol>
          )
        }
      </QueryBoundary>
    </Card>
  );
}

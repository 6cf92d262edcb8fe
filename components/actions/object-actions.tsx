'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Badge, Button, Card, CodeText, ErrorState, useUrlState } from '@/components/ui';
import { ActionDialog } from './action-dialog';
import { labelOf } from './form-values';
import type { ObjectPlace } from './types';

/** The actions of an object, each with its form or the reason that it is closed. */
export function ObjectActions(place: ObjectPlace): ReactNode {
  const {
    data: actions = [],
    error,
    refetch,
  } = useQuery(useTRPC().actions.offer.queryOptions(place));
  const [chosen, choose] = useUrlState('action');
  const open = actions.find(({ name }) => name === chosen);
  if (actions.length === 0) {
    return (
      error && (
        <ErrorState title="The actions could not be loaded" error={error} onRetry={refetch} />
      )
    );
  }
  return (
    <Card flush title={<h2>Actions</h2>}>
      <ul className="divide-y">
        {actions.map((action) => (
          <li key={action.name} className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2">
            <Button
              size="sm"
              variant={action.deletesObjects ? 'danger-outline' : 'secondary'}
              disabled={action.obstacle !== null}
              onClick={() => choose(action.name)}
            >
              {labelOf(action)}
            </Button>
            {action.deprecated && <Badge tone="warning">Deprecated</Badge>}
            <p className="min-w-0 flex-1 basis-40 text-xs text-muted wrap-anywhere">
              <CodeText>{action.obstacle ?? action.description ?? ''}</CodeText>
            </p>
          </li>
        ))}
      </ul>
      {open && (
        <ActionDialog key={open.name} place={place} action={open} onClose={() => choose('')} />
      )}
    </Card>
  );
}

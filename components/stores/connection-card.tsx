'use client';

import { useMutation } from '@tanstack/react-query';
import { Pause } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Badge, Banner, Button, Card, ConfirmButton } from '@/components/ui';
import { toastError, useRouteParam } from '@/components/ui';
import { STORE_PROFILES } from '@/core/targets/address';
import { CredentialsDialog } from './connection-dialogs';
import type { Connection } from './connection-dialogs';

function ConnectionFacts({ kind, url, database, username }: Connection): ReactNode {
  const facts = [
    ['Store', STORE_PROFILES[kind].title],
    ['Address', url],
    ['Database', database],
    ['User', username],
  ];
  return (
    <dl className="flex flex-wrap gap-x-8 gap-y-2">
      {facts.map(([term, value]) => (
        <div key={term} className="min-w-0">
          <dt className="text-xs text-muted">{term}</dt>
          <dd className="wrap-anywhere">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ConnectionCard({ connection }: { connection: Connection }): ReactNode {
  const { stores } = useTRPC();
  const { name, paused } = connection;
  const which = { space: useRouteParam('space'), name };
  const [isEditing, setEditing] = useState(false);
  const test = useMutation(stores.test.mutationOptions({ onError: toastError }));
  const change = useMutation(stores.change.mutationOptions({ onError: toastError }));
  const remove = useMutation(stores.remove.mutationOptions());

  const title = (
    <>
      <h2 className="truncate">{name}</h2>
      {paused && (
        <Badge tone="warning" icon={Pause}>
          Paused
        </Badge>
      )}
    </>
  );
  const actions = (
    <>
      <Button size="sm" loading={test.isPending} onClick={() => test.mutate(which)}>
        Test
      </Button>
      <Button
        size="sm"
        loading={change.isPending}
        onClick={() => change.mutate({ ...which, paused: !paused })}
      >
        {paused ? 'Resume' : 'Pause'}
      </Button>
      <Button size="sm" onClick={() => setEditing(true)}>
        Credentials
      </Button>
      <ConfirmButton
        button={{ size: 'sm', children: 'Remove' }}
        title={`Remove ${name}?`}
        consequence="Nothing more is published to it. Its schema, data and history stay, so it can be connected again and catch up."
        confirmLabel="Remove connection"
        onConfirm={() => remove.mutateAsync(which)}
      />
    </>
  );
  return (
    <Card role="group" aria-label={name} title={title} actions={actions}>
      <div className="flex flex-col gap-3">
        <ConnectionFacts {...connection} />
        {test.data && (
          <Banner tone={test.data.ok ? 'success' : 'danger'}>
            {test.data.error ?? 'The store answers, and accepts the credentials.'}
          </Banner>
        )}
      </div>
      {isEditing && <CredentialsDialog connection={connection} onClose={() => setEditing(false)} />}
    </Card>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { CircleAlert, CircleCheck, Webhook as WebhookIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionWebhookSecret } from '@/components/actions';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import {
  Badge,
  Button,
  CodeText,
  ConfirmButton,
  EmptyState,
  PageHeader,
  QueryBoundary,
  RelativeTime,
  Table,
  toast,
  toastError,
  useRouteParam,
} from '@/components/ui';
import type { Column } from '@/components/ui';
import { AddForm } from './add-form';
import { SecretDialog } from './secret-dialog';

type Webhook = ApiOutputs['webhooks']['list'][number];

function LastAttempt({ lastAttemptAt, lastError }: Webhook): ReactNode {
  if (!lastAttemptAt) return <span className="text-muted">None yet</span>;
  return (
    <div className="space-y-1 text-muted">
      <Badge tone={lastError ? 'danger' : 'success'} icon={lastError ? CircleAlert : CircleCheck}>
        {lastError ? 'Failed' : 'Delivered'}
      </Badge>{' '}
      <RelativeTime date={lastAttemptAt} />
      {lastError && (
        <p className="max-w-xs text-xs">
          <CodeText>{lastError}</CodeText>
        </p>
      )}
    </div>
  );
}

function WebhookActions({ id, url }: Webhook): ReactNode {
  const { webhooks } = useTRPC();
  const space = useRouteParam('space');
  const remove = useMutation(webhooks.remove.mutationOptions());
  const ping = useMutation(
    webhooks.ping.mutationOptions({
      onSuccess: ({ error }) => (error ? toastError(error) : toast.success('The test arrived')),
      onError: toastError,
    }),
  );
  return (
    <div className="flex justify-end gap-2">
      <Button size="sm" loading={ping.isPending} onClick={() => ping.mutate({ space, id })}>
        Send a test
      </Button>
      <ConfirmButton
        button={{ size: 'sm', children: 'Remove' }}
        title="Remove this webhook?"
        consequence={`Nothing more is sent to ${url}, not even what waits to be tried again.`}
        confirmLabel="Remove webhook"
        onConfirm={() => remove.mutateAsync({ space, id })}
      />
    </div>
  );
}

const COLUMNS: Column<Webhook>[] = [
  { header: 'URL', cell: ({ url }) => <code className="text-xs wrap-anywhere">{url}</code> },
  { header: 'Last attempt', cell: (row) => <LastAttempt {...row} /> },
  { header: 'Actions', hideHeader: true, cell: (row) => <WebhookActions {...row} /> },
];

const EMPTY = (
  <EmptyState icon={WebhookIcon} title="No webhooks">
    Add one to tell another system about proposals and releases. An admin of the installation must
    allow its host first.
  </EmptyState>
);

export function WebhooksPage(): ReactNode {
  const trpc = useTRPC();
  const space = useRouteParam('space');
  const webhooks = useQuery(trpc.webhooks.list.queryOptions({ space }));
  const add = useMutation(trpc.webhooks.add.mutationOptions());
  return (
    <>
      <PageHeader
        title="Notifications"
        description="People hear in the studio and by mail. A webhook receives every event of this Space as signed JSON, and a failed one is tried again."
      />
      <QueryBoundary query={webhooks}>
        {(rows) => (
          <>
            <AddForm
              label="Webhook URL"
              placeholder="https://hooks.example.com/eom"
              submitLabel="Add webhook"
              mutation={add}
              onAdd={(url, clear) => add.mutate({ space, url }, { onSuccess: clear })}
            />
            <Table
              label="Webhooks"
              columns={COLUMNS}
              rows={rows}
              rowKey={({ id }) => id}
              empty={EMPTY}
            />
            <ActionWebhookSecret space={space} />
          </>
        )}
      </QueryBoundary>
      {add.data && (
        <SecretDialog title="Copy the signing secret" secret={add.data.secret} onClose={add.reset}>
          The receiver checks each request with it, by any Standard Webhooks library.
        </SecretDialog>
      )}
    </>
  );
}

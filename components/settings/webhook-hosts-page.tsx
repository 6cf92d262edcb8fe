'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { Webhook } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { ConfirmButton, EmptyState, PageHeader, QueryBoundary, Table } from '@/components/ui';
import type { Column } from '@/components/ui';
import { AddForm } from './add-form';

function RemoveButton({ host }: { host: string }): ReactNode {
  const remove = useMutation(useTRPC().webhooks.removeHost.mutationOptions());
  return (
    <ConfirmButton
      button={{ size: 'sm', children: 'Remove', 'aria-label': `Remove ${host}` }}
      title={`Remove ${host}?`}
      consequence="Every webhook to this host fails from now on, in every Space."
      confirmLabel="Remove host"
      onConfirm={() => remove.mutateAsync({ host })}
    />
  );
}

const COLUMNS: Column<string>[] = [
  { header: 'Host', cell: (host) => <code className="text-xs">{host}</code> },
  {
    header: 'Actions',
    hideHeader: true,
    align: 'right',
    cell: (host) => <RemoveButton host={host} />,
  },
];

const EMPTY = (
  <EmptyState icon={Webhook} title="No host is allowed">
    Until one is, the studio sends no webhooks.
  </EmptyState>
);

export function WebhookHostsPage(): ReactNode {
  const { webhooks } = useTRPC();
  const hosts = useQuery(webhooks.hosts.queryOptions());
  const allow = useMutation(webhooks.allowHost.mutationOptions());
  return (
    <>
      <PageHeader
        title="Webhook hosts"
        description="Webhooks go only to these hosts, also when they are redirected. Give the port too, unless it is 80 or 443."
      />
      <AddForm
        label="Host"
        placeholder="hooks.example.com"
        submitLabel="Allow host"
        mutation={allow}
        onAdd={(host, clear) => allow.mutate({ host }, { onSuccess: clear })}
      />
      <QueryBoundary query={hosts}>
        {(rows) => (
          <Table
            label="Allowed hosts"
            columns={COLUMNS}
            rows={rows}
            rowKey={String}
            empty={EMPTY}
          />
        )}
      </QueryBoundary>
    </>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { KeyRound, Plus } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import {
  Badge,
  Button,
  Code,
  ConfirmButton,
  EmptyState,
  QueryBoundary,
  RelativeTime,
  Section,
  Table,
} from '@/components/ui';
import type { Column } from '@/components/ui';
import { NewTokenDialog } from './new-token-dialog';

type Token = ApiOutputs['account']['tokens'][number];

function RevokeButton({ id, name }: Token): ReactNode {
  const revoke = useMutation(useTRPC().account.revokeToken.mutationOptions());
  return (
    <ConfirmButton
      button={{ size: 'sm', children: 'Revoke', 'aria-label': `Revoke ${name}` }}
      title={`Revoke “${name}”?`}
      consequence="Whatever uses this token is refused from now on. It cannot be undone."
      confirmLabel="Revoke token"
      onConfirm={() => revoke.mutateAsync({ id })}
    />
  );
}

function timeOrNever(date: string | null): ReactNode {
  return <span className="text-muted">{date ? <RelativeTime date={date} /> : 'Never'}</span>;
}

const COLUMNS: Column<Token>[] = [
  { header: 'Name', cell: ({ name }) => <span className="font-medium wrap-anywhere">{name}</span> },
  { header: 'Scope', cell: ({ scope }) => <Badge>{scope}</Badge> },
  { header: 'Space', cell: ({ space }) => space ?? <span className="text-muted">All</span> },
  { header: 'Last used', cell: ({ lastUsedAt }) => timeOrNever(lastUsedAt) },
  {
    header: 'Expires',
    cell: ({ isExpired, expiresAt }) =>
      isExpired ? <Badge tone="warning">Expired</Badge> : timeOrNever(expiresAt),
  },
  { header: 'Actions', hideHeader: true, align: 'right', cell: (row) => <RevokeButton {...row} /> },
];

export function Tokens(): ReactNode {
  const tokens = useQuery(useTRPC().account.tokens.queryOptions());
  const [isCreating, setCreating] = useState(false);
  const empty = (
    <EmptyState icon={KeyRound} title="No tokens">
      Create one to use the <Code>eom</Code> command or an SDK.
    </EmptyState>
  );
  return (
    <Section
      title="API tokens"
      description="A token acts as you, and never does more than you may."
      actions={
        <Button icon={Plus} onClick={() => setCreating(true)}>
          New token
        </Button>
      }
    >
      <QueryBoundary query={tokens}>
        {(rows) => (
          <Table
            label="Tokens"
            columns={COLUMNS}
            rows={rows}
            rowKey={({ id }) => id}
            empty={empty}
          />
        )}
      </QueryBoundary>
      {isCreating && <NewTokenDialog onClose={() => setCreating(false)} />}
    </Section>
  );
}

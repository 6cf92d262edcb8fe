'use client';

import { useQuery } from '@tanstack/react-query';
import { Database, Plus } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useStatus } from '@/components/shell';
import {
  Button,
  Card,
  EmptyState,
  PageHeader,
  QueryBoundary,
  useRouteParam,
} from '@/components/ui';
import { ConnectionCard } from './connection-card';
import { AddConnectionDialog } from './connection-dialogs';

export function StoresPage(): ReactNode {
  const space = useRouteParam('space');
  const connections = useQuery(useTRPC().stores.list.queryOptions({ space }));
  const mayConnect = useStatus()?.user.isAdmin;
  const [isAdding, setAdding] = useState(false);

  const description = (
    <>
      Every release is also published to these databases, and{' '}
      <Link className="link" href={routes.releases(space)}>
        Releases
      </Link>{' '}
      shows how far each has come. A store that cannot be reached holds up merges: pause it, and it
      catches up when you resume it.
    </>
  );
  const connect = mayConnect && (
    <Button variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      Connect a store
    </Button>
  );
  const empty = (
    <Card flush>
      <EmptyState icon={Database} title="No further stores">
        {mayConnect
          ? 'Connect a Neo4j or TypeDB database to keep its schema in step with this Space.'
          : 'An admin of the installation can connect a Neo4j or TypeDB database to this Space.'}
      </EmptyState>
    </Card>
  );
  return (
    <>
      <PageHeader title="Stores" description={description} actions={connect} />
      <QueryBoundary query={connections}>
        {(rows) =>
          rows.length === 0
            ? empty
            : rows.map((row) => <ConnectionCard key={row.name} connection={row} />)
        }
      </QueryBoundary>
      {isAdding && <AddConnectionDialog onClose={() => setAdding(false)} />}
    </>
  );
}

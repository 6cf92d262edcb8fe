'use client';

import { useQuery } from '@tanstack/react-query';
import { SearchX, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { ActionLog, ObjectActions } from '@/components/actions';
import { errorCodeOf, useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Badge, Button, CodeText, CopyButton, EmptyState, messageOf, Page } from '@/components/ui';
import { PageHeader, QueryBoundary, useRouteParam } from '@/components/ui';
import { SandboxNotice } from './branch-select';
import { LinkLists } from './object/link-lists';
import { Neighbourhood } from './object/neighbourhood';
import { Values } from './object/values';
import { useSource } from './source';
import type { Item } from './source';

function AllOfType({ type }: { type: string }): ReactNode {
  const { space, branch } = useSource();
  return (
    <Button icon={Table2} href={routes.explore(space, { branch, type })}>
      All of this type
    </Button>
  );
}

function Details({ item }: { item: Item }): ReactNode {
  const place = { ...useSource(), type: item.type, id: item.id };
  return (
    <>
      <PageHeader
        title={item.title}
        badges={<Badge tone="accent">{item.type}</Badge>}
        description={
          <span className="flex items-center gap-1 font-mono text-xs wrap-anywhere">
            {item.id} <CopyButton text={item.id} label="Copy the id" />
          </span>
        }
        actions={<AllOfType type={item.type} />}
      />
      <SandboxNotice />
      <div className="grid grid-cols-[minmax(0,1fr)] items-start gap-6 lg:grid-cols-[minmax(0,2fr)_minmax(0,3fr)]">
        <div className="space-y-6">
          <Values item={item} />
          <ObjectActions {...place} />
        </div>
        <Neighbourhood key={item.id} item={item} />
      </div>
      <LinkLists item={item} />
      <ActionLog {...place} />
    </>
  );
}

export function ObjectPage(): ReactNode {
  const [type, id] = [useRouteParam('type'), useRouteParam('id')];
  const query = useQuery(useTRPC().objects.get.queryOptions({ ...useSource(), type, id }));
  return (
    <Page width="wide">
      {errorCodeOf(query.error) === 'NOT_FOUND' ? (
        <EmptyState icon={SearchX} title="Not found" action={<AllOfType type={type} />}>
          <CodeText>{messageOf(query.error)}</CodeText>
        </EmptyState>
      ) : (
        <QueryBoundary query={query}>{(item) => <Details item={item} />}</QueryBoundary>
      )}
    </Page>
  );
}

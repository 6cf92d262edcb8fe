'use client';

import { useQuery } from '@tanstack/react-query';
import { FileCode, List, Network } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC, useTRPCClient } from '@/components/api';
import { EditOnBranchButton } from '@/components/editor/edit-on-branch-button';
import { SchemaGraph } from '@/components/graph';
import { routes } from '@/components/routes';
import { Button, countOf, EmptyState, FullPage, QueryBoundary, UrlTabs } from '@/components/ui';
import { useRouteParam, useUrlState } from '@/components/ui';
import { MAIN } from '@/core/repository';
import { Catalogue } from './catalogue';
import { usePublished } from './use-published';

export function SchemaPage(): ReactNode {
  const space = useRouteParam('space');
  const { data } = useQuery(useTRPC().spaces.get.queryOptions({ space }));
  return (
    <FullPage>
      <h1 className="sr-only">Schema</h1>
      <div className="flex h-10 items-center justify-end gap-2 px-3 sm:absolute sm:right-0 sm:left-64">
        <p className="min-w-0 truncate pr-2 text-xs text-muted">
          {data?.description && `${data.description.replace(/\.$/, '')} · `}
          {data &&
            `${countOf(data.counts.objectTypes, 'object type')}, ${countOf(data.counts.linkTypes, 'link type')}`}
        </p>
        <Button size="sm" icon={FileCode} href={routes.edit(space, MAIN)}>
          Files
        </Button>
        {data?.can['branch.write'] && <EditOnBranchButton space={space} size="sm" />}
      </div>
      <UrlTabs
        label="Views of the schema"
        className="flex min-h-0 flex-1 flex-col *:first:px-2"
        panelClassName="min-h-0 flex-1 -outline-offset-2"
        tabs={[
          {
            value: 'graph',
            label: 'Graph',
            icon: Network,
            content: <PublishedGraph space={space} />,
          },
          {
            value: 'catalogue',
            label: 'Catalogue',
            icon: List,
            content: <Catalogue space={space} />,
          },
        ]}
      />
    </FullPage>
  );
}

function PublishedGraph({ space }: { space: string }): ReactNode {
  const client = useTRPCClient();
  const query = usePublished(space, 'graph', () => client.schema.graph.query({ space }));
  const [selected, setSelected] = useUrlState('type');
  return (
    <QueryBoundary query={query}>
      {(graph) =>
        graph.cards.length === 0 ? (
          <EmptyState icon={Network} title="No types are published yet">
            Define some on a branch, then open a proposal. They appear here once it is merged.
          </EmptyState>
        ) : (
          <SchemaGraph
            graph={graph}
            space={space}
            selected={selected || undefined}
            onSelect={(type) => setSelected(type ?? '')}
            hrefOf={(type) => routes.type(space, type)}
          />
        )
      }
    </QueryBoundary>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { GitPullRequest } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, EmptyState, ListFilter, Page, PageHeader, QueryBoundary } from '@/components/ui';
import { UrlTabs, useListFilter, useRouteParam } from '@/components/ui';
import { ProposalList } from './proposal-list';

const FILTERS = { open: 'Open', merged: 'Merged', closed: 'Closed' } as const;
type Filter = keyof typeof FILTERS;

function Proposals({ space, filter }: { space: string; filter: Filter }): ReactNode {
  const query = useQuery(useTRPC().proposals.list.queryOptions({ space, filter }));
  const { needle, matches } = useListFilter();
  const empty = needle ? (
    <EmptyState title="No proposal matches">
      Try a title, an author, a branch or a number.
    </EmptyState>
  ) : (
    <EmptyState
      icon={GitPullRequest}
      title={`No ${filter} proposals`}
      action={<Button href={routes.branches(space)}>Go to branches</Button>}
    >
      Change the schema on a branch, then open a proposal from it.
    </EmptyState>
  );
  return (
    <QueryBoundary query={query}>
      {(items) => (
        <ProposalList
          label={`${FILTERS[filter]} proposals`}
          items={items.filter(({ number, title, author, branch }) =>
            matches(`#${number} ${title} ${author.name} ${branch}`),
          )}
          empty={empty}
        />
      )}
    </QueryBoundary>
  );
}

export function ProposalsPage(): ReactNode {
  const space = useRouteParam('space');
  const tabs = Object.entries(FILTERS).map(([value, label]) => ({
    value,
    label,
    content: <Proposals space={space} filter={value as Filter} />,
  }));
  return (
    <Page>
      <PageHeader
        title="Proposals"
        actions={<ListFilter label="Filter proposals" className="w-64" />}
      />
      <UrlTabs label="Proposals by state" tabs={tabs} />
    </Page>
  );
}

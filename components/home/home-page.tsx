'use client';

import { useQuery } from '@tanstack/react-query';
import { CheckCheck, Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { ProposalList } from '@/components/review/proposal-list';
import { routes } from '@/components/routes';
import { Button, EmptyState, Page, PageHeader, QueryBoundary, Section } from '@/components/ui';
import { MyBranches } from './my-branches';
import { SpaceCards } from './space-cards';
import { Welcome } from './welcome';

function Inbox(): ReactNode {
  const query = useQuery(useTRPC().proposals.inbox.queryOptions());
  const nothing = (
    <EmptyState icon={CheckCheck} title="Nothing waits for you">
      Proposals that need your approval appear here.
    </EmptyState>
  );
  return (
    <QueryBoundary query={query}>
      {({ toReview, mine, branches }) => (
        <div className="flex min-w-0 flex-col gap-6">
          <Section title="Waiting for your review">
            <ProposalList
              label="Waiting for your review"
              items={toReview}
              showSpace
              empty={nothing}
            />
          </Section>
          {mine.length > 0 && (
            <Section title="Your proposals">
              <ProposalList label="Your proposals" items={mine} showSpace empty={null} />
            </Section>
          )}
          {branches.length > 0 && <MyBranches branches={branches} />}
        </div>
      )}
    </QueryBoundary>
  );
}

export function HomePage(): ReactNode {
  const query = useQuery(useTRPC().spaces.list.queryOptions());
  return (
    <Page>
      <PageHeader
        title="Home"
        actions={
          <Button icon={Plus} href={routes.newSpace()}>
            New Space
          </Button>
        }
      />
      <QueryBoundary query={query}>
        {(spaces) =>
          spaces.length === 0 ? (
            <Welcome />
          ) : (
            <div className="grid items-start gap-6 lg:grid-cols-[1fr_20rem]">
              <Inbox />
              <SpaceCards spaces={spaces} />
            </div>
          )
        }
      </QueryBoundary>
    </Page>
  );
}

'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { HeartPulse, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Banner, Button, CodeText, EmptyState, Page, PageHeader } from '@/components/ui';
import { QueryBoundary, RelativeTime, toastError, UrlTabs, useRouteParam } from '@/components/ui';
import { AlertFeed } from './alert-feed';
import { DismissedTab } from './dismissed-tab';
import { FINDINGS_A_PAGE, FindingsTab } from './findings-tab';
import { FormulaTab } from './formula-tab';
import { OntologiesTab } from './ontologies-tab';
import { ReviewFigures } from './review-figures';
import { Summary } from './summary';
import type { Health } from './types';
import { TypesTab } from './types-tab';

function Report({ space, health }: { space: string; health: Health }): ReactNode {
  const history = useQuery(useTRPC().health.history.queryOptions({ space }));
  const findings = (
    <div className="grid items-start gap-6 lg:grid-cols-[1fr_18rem]">
      <FindingsTab space={space} />
      <QueryBoundary query={history}>
        {({ review, alerts }) => (
          <div className="min-w-0 space-y-6">
            <ReviewFigures space={space} review={review} />
            <AlertFeed alerts={alerts} />
          </div>
        )}
      </QueryBoundary>
    </div>
  );
  const count = health.dimensions.reduce((sum, { findingCount }) => sum + findingCount, 0);
  const tabs = [
    { value: 'findings', label: 'Findings', count, content: findings },
    { value: 'types', label: 'Types', content: <TypesTab space={space} /> },
    { value: 'ontologies', label: 'Ontologies', content: <OntologiesTab {...health} /> },
    { value: 'dismissed', label: 'Dismissed duplicates', content: <DismissedTab space={space} /> },
    { value: 'formula', label: 'Formula', content: <FormulaTab health={health} /> },
  ];
  return (
    <>
      {health.gaps.map((gap) => (
        <Banner key={gap} tone="warning">
          <CodeText>{gap}</CodeText>
        </Banner>
      ))}
      <Summary health={health} history={history.data} />
      <UrlTabs label="Views of the Space's health" tabs={tabs} />
    </>
  );
}

export function HealthPage(): ReactNode {
  const [space, trpc] = [useRouteParam('space'), useTRPC()];
  const query = useQuery(trpc.health.get.queryOptions({ space, limit: FINDINGS_A_PAGE }));
  const measure = useMutation(trpc.health.measure.mutationOptions({ onError: toastError }));
  const description = query.data && (
    <>
      Version {query.data.version}, measured <RelativeTime date={query.data.measuredAt} />
    </>
  );
  const actions = (
    <>
      <Button variant="ghost" href={routes.allHealth()}>
        All Spaces
      </Button>
      <Button icon={RotateCw} loading={measure.isPending} onClick={() => measure.mutate({ space })}>
        Measure now
      </Button>
    </>
  );
  return (
    <Page>
      <PageHeader title="Health" description={description} actions={actions} />
      <QueryBoundary query={query}>
        {(health) =>
          health ? (
            <Report space={space} health={health} />
          ) : (
            <EmptyState icon={HeartPulse} title="Not measured yet">
              A Space is measured shortly after each release, and every night at 02:00 UTC.
            </EmptyState>
          )
        }
      </QueryBoundary>
    </Page>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import {
  Card,
  Page,
  PageHeader,
  QueryBoundary,
  UrlTabs,
  useRouteParam,
  WindowVirtualList,
} from '@/components/ui';
import { CompareTab } from './compare-tab';
import type { Status } from './publication';
import { ReleaseRow } from './release-row';
import { SdksTab } from './sdks-tab';
import { StatementsTab } from './statements-tab';
import { StoreList } from './store-list';

function ReleaseTabs({
  space,
  status: { releases },
}: {
  space: string;
  status: Status;
}): ReactNode {
  const versions = releases.map(({ version }) => version);
  const list = (
    <Card flush className="*:-mb-px">
      <WindowVirtualList
        label="Versions"
        items={releases}
        itemKey={({ version }) => version}
        estimateSize={94}
      >
        {(release) => <ReleaseRow space={space} release={release} />}
      </WindowVirtualList>
    </Card>
  );
  const tabs = [
    { value: 'versions', label: 'Versions', count: releases.length, content: list },
    {
      value: 'compare',
      label: 'Compare',
      content: <CompareTab space={space} versions={versions} />,
    },
    {
      value: 'plan',
      label: 'Statements',
      content: <StatementsTab space={space} versions={versions} />,
    },
    { value: 'sdks', label: 'SDKs', content: <SdksTab space={space} versions={versions} /> },
  ];
  return <UrlTabs label="Views of the releases" tabs={tabs} />;
}

export function ReleasesPage(): ReactNode {
  const space = useRouteParam('space');
  const query = useQuery(useTRPC().releases.status.queryOptions({ space }));
  return (
    <Page>
      <PageHeader
        title="Releases"
        description="Each merge is a version, published to every store."
      />
      <QueryBoundary query={query}>
        {(status) => (
          <>
            <StoreList space={space} status={status} />
            <ReleaseTabs space={space} status={status} />
          </>
        )}
      </QueryBoundary>
    </Page>
  );
}

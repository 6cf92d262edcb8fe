'use client';

import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Banner, Button, Page, PageHeader, useRouteParam, useUrlState } from '@/components/ui';
import { LoadHistory } from './load-history';
import { LoadResults } from './load-results';
import { LoadSetup } from './load-setup';
import { UploadDrop } from './upload-drop';

export function LoadPage(): ReactNode {
  const space = useRouteParam('space');
  const [upload, setUpload] = useUrlState('file');
  const [group] = useUrlState('load');
  const { data } = useQuery(useTRPC().spaces.get.queryOptions({ space }));
  const isStart = !upload && !group;
  const another = (
    <Button icon={Plus} href={routes.load(space)}>
      Another file
    </Button>
  );
  return (
    <Page>
      <PageHeader
        title="Load"
        description="Bring a CSV, JSON or XML file into the published data. Every row is checked against the schema."
        actions={!isStart && another}
      />
      {isStart && data?.can['data.write'] && <UploadDrop space={space} onUploaded={setUpload} />}
      {isStart && data?.can['data.write'] === false && (
        <Banner tone="neutral">Loading needs the editor role on the whole Space.</Banner>
      )}
      {upload && <LoadSetup key={upload} space={space} upload={upload} />}
      {group && <LoadResults space={space} group={group} />}
      {!upload && <LoadHistory space={space} />}
    </Page>
  );
}

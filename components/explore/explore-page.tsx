'use client';

import { SquareTerminal, Table2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Page, PageHeader, UrlTabs } from '@/components/ui';
import { BranchSelect, SandboxNotice } from './branch-select';
import { ConsoleTab } from './console/console-tab';
import { SpaceExports } from './export-menus';
import { RecordsTab } from './records/records-tab';

export function ExplorePage(): ReactNode {
  return (
    <Page width="wide">
      <PageHeader
        title="Explore"
        actions={
          <>
            <BranchSelect />
            <SpaceExports />
          </>
        }
      />
      <SandboxNotice />
      <UrlTabs
        label="Ways to explore"
        className="-mt-3"
        tabs={[
          { value: 'records', label: 'Records', icon: Table2, content: <RecordsTab /> },
          { value: 'console', label: 'Console', icon: SquareTerminal, content: <ConsoleTab /> },
        ]}
      />
    </Page>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { FileDiff, History, ListChecks, Network, ScrollText } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Page, QueryBoundary, UrlTabs, useRouteParam } from '@/components/ui';
import { ChangesTab } from './changes/changes-tab';
import { MergeBox } from './gate/merge-box';
import { ProposalHeader } from './proposal-header';
import { ActivityTab } from './tabs/activity-tab';
import { FilesTab } from './tabs/files-tab';
import { GraphTab } from './tabs/graph-tab';
import { PlanTab } from './tabs/plan-tab';
import type { ProposalProps } from './types';

function ProposalTabs({ target, proposal }: ProposalProps): ReactNode {
  const tabs = [
    {
      value: 'changes',
      label: 'Changes',
      icon: ListChecks,
      count: proposal.edits.length,
      content: <ChangesTab target={target} proposal={proposal} />,
    },
    { value: 'graph', label: 'Graph', icon: Network, content: <GraphTab target={target} /> },
    { value: 'files', label: 'Files', icon: FileDiff, content: <FilesTab target={target} /> },
    { value: 'plan', label: 'Plan', icon: ScrollText, content: <PlanTab target={target} /> },
    {
      value: 'activity',
      label: 'Activity',
      icon: History,
      content: <ActivityTab target={target} />,
    },
  ];
  return <UrlTabs label="Views of the proposal" tabs={tabs} />;
}

export function ProposalPage(): ReactNode {
  const target = { space: useRouteParam('space'), number: Number(useRouteParam('number')) };
  const trpc = useTRPC();
  const query = useQuery(trpc.proposals.get.queryOptions(target));
  return (
    <Page>
      <QueryBoundary query={query}>
        {(proposal) => (
          <>
            <ProposalHeader target={target} proposal={proposal} />
            <MergeBox target={target} proposal={proposal} />
            <ProposalTabs target={target} proposal={proposal} />
          </>
        )}
      </QueryBoundary>
    </Page>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { GitBranch } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import { Button, CodeBlock, CodeText, PageHeader, QueryBoundary } from '@/components/ui';
import { Section, useRouteParam } from '@/components/ui';
import { Gates, Masking, Naming } from './in-force';
import { OwnRules } from './own-rules';
import { settingsText } from './wording';

const HOW_TO_CHANGE =
  'Edit `eom.yaml` on a branch and open a proposal. A change to the gates, masking or own rules needs the approvals of a breaking change. This is what is in force, written out:';

export function PolicyPage(): ReactNode {
  const space = useRouteParam('space');
  const query = useQuery(useTRPC().policy.get.queryOptions({ space }));
  const toBranches = useCan(space)('branch.write') && (
    <Button icon={GitBranch} href={routes.branches(space)}>
      Go to branches
    </Button>
  );
  return (
    <>
      <PageHeader
        title="Policy"
        description="It is read from main, so no proposal can loosen its own gate."
      />
      <QueryBoundary query={query}>
        {(policy) => (
          <>
            <Gates policy={policy} />
            <Naming policy={policy} />
            <Masking policy={policy} />
            <OwnRules policy={policy} />
            <Section
              title="Changing the policy"
              description={<CodeText>{HOW_TO_CHANGE}</CodeText>}
              actions={toBranches}
            >
              <CodeBlock>{settingsText(policy)}</CodeBlock>
            </Section>
          </>
        )}
      </QueryBoundary>
    </>
  );
}

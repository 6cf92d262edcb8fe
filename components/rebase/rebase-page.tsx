'use client';

import { CircleCheck, GitMerge } from 'lucide-react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { useCan } from '@/components/shell';
import { Badge, Banner, Button, Card, Code, countOf, EmptyState, FormError } from '@/components/ui';
import { Page, PageHeader, QueryBoundary, useRouteParam } from '@/components/ui';
import { ConflictCard } from './conflict-card';
import { useRebase } from './use-rebase';
import type { Preview, Rebase } from './use-rebase';

export function RebasePage(): ReactNode {
  const [space, branch] = [useRouteParam('space'), useRouteParam('branch')];
  const rebase = useRebase(space, branch);
  const mayWrite = useCan(space)('branch.write');
  const { conflicts, preview, finishing } = rebase;
  const open = conflicts.filter(({ status }) => status !== 'resolved').length;

  const badge = conflicts.length > 0 && (
    <Badge role="status" tone={open > 0 ? 'warning' : 'success'}>
      {conflicts.length - open} of {countOf(conflicts.length, 'conflict')} resolved
    </Badge>
  );
  const finish = preview.data?.isBehind && mayWrite && (
    <Button
      variant="primary"
      icon={GitMerge}
      disabled={open > 0 || !rebase.isCurrent}
      loading={finishing.isPending}
      onClick={rebase.finish}
    >
      Rebase
    </Button>
  );
  return (
    <Page>
      <PageHeader
        title={
          <>
            Rebase <Code>{branch}</Code> on <Code>main</Code>
          </>
        }
        description="Brings main's changes into the branch. Changes to different things, even on one line, merge by themselves."
        badges={badge}
        actions={finish}
      />
      <FormError error={finishing.error ?? (preview.data && preview.error)} />
      <QueryBoundary query={preview}>
        {(data) => <Conflicts {...{ space, branch, rebase }} preview={data} />}
      </QueryBoundary>
    </Page>
  );
}

interface ConflictsProps {
  space: string;
  branch: string;
  rebase: Rebase;
  preview: Preview;
}

function Conflicts({ space, branch, rebase, preview }: ConflictsProps): ReactNode {
  if (!preview.isBehind) {
    return (
      <Card>
        <EmptyState
          icon={CircleCheck}
          title="Up to date"
          action={<Button href={routes.edit(space, branch)}>Open the branch</Button>}
        >
          The branch already stands on {preview.version}, main&apos;s newest version.
        </EmptyState>
      </Card>
    );
  }
  if (rebase.conflicts.length === 0) {
    return (
      <Card>
        <EmptyState icon={CircleCheck} title="No conflicts">
          The branch merges with {preview.version} by itself. Approvals stay, and rebasing does not
          make you one of its authors.
        </EmptyState>
      </Card>
    );
  }
  return (
    <>
      <Banner>
        Whoever resolves a conflict becomes an author of the branch, and cannot approve it.
        Approvals lapse where the meaning changes.
      </Banner>
      {rebase.conflicts.map((state) => (
        <ConflictCard
          key={state.conflict.id}
          {...state}
          branch={branch}
          onChoose={(resolution) => rebase.choose(state.conflict, resolution)}
        />
      ))}
    </>
  );
}

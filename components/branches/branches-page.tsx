'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { GitBranch, Trash2 } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { EditOnBranchButton } from '@/components/editor/edit-on-branch-button';
import { OpenProposalButton } from '@/components/review';
import { StateBadge } from '@/components/review/state-badge';
import { routes } from '@/components/routes';
import { useCan, useStatus } from '@/components/shell';
import {
  Button,
  ConfirmButton,
  EmptyState,
  ListFilter,
  Page,
  PageHeader,
  QueryBoundary,
} from '@/components/ui';
import { RelativeTime, Table, useListFilter, useRouteParam } from '@/components/ui';
import type { Column } from '@/components/ui';

type Branch = ApiOutputs['branches']['list'][number];

function BranchActions({ space, branch }: { space: string; branch: Branch }): ReactNode {
  const { name, proposal, isBehind, createdBy } = branch;
  const can = useCan(space);
  const isMine = useStatus()?.user.email === createdBy.email;
  const remove = useMutation(useTRPC().branches.delete.mutationOptions());
  return (
    <div className="flex justify-end gap-2">
      {isBehind && can('branch.write') && (
        <Button size="sm" href={routes.rebase(space, name)}>
          Rebase
        </Button>
      )}
      {(proposal || can('branch.write')) && (
        <OpenProposalButton size="sm" space={space} branch={name} />
      )}
      {can(isMine ? 'branch.write' : 'branch.manage') && (
        <ConfirmButton
          button={{ size: 'sm', variant: 'ghost', icon: Trash2, 'aria-label': `Delete ${name}` }}
          title={`Delete ${name}?`}
          consequence={`Its changes and its sandbox can no longer be opened${proposal ? `, and proposal #${proposal.number} is closed` : ''}.`}
          confirmLabel="Delete branch"
          onConfirm={() => remove.mutateAsync({ space, branch: name })}
        />
      )}
    </div>
  );
}

function columnsFor(space: string): Column<Branch>[] {
  return [
    {
      header: 'Branch',
      cell: ({ name, isBehind }) => (
        <>
          <Link href={routes.edit(space, name)} className="font-medium text-accent hover:underline">
            {name}
          </Link>
          {isBehind && <span className="ml-2 text-xs text-muted">behind main</span>}
        </>
      ),
    },
    { header: 'State', cell: ({ state }) => <StateBadge state={state} /> },
    { header: 'Created by', className: 'max-sm:hidden', cell: ({ createdBy }) => createdBy.name },
    {
      header: 'Changed',
      className: 'max-sm:hidden',
      cell: ({ updatedAt }) => <RelativeTime date={updatedAt} />,
    },
    {
      header: 'Actions',
      hideHeader: true,
      cell: (branch) => <BranchActions space={space} branch={branch} />,
    },
  ];
}

export function BranchesPage(): ReactNode {
  const space = useRouteParam('space');
  const query = useQuery(useTRPC().branches.list.queryOptions({ space }));
  const { needle, matches } = useListFilter();
  const empty = needle ? (
    <EmptyState title="No branch matches">Try a part of its name, or who created it.</EmptyState>
  ) : (
    <EmptyState icon={GitBranch} title="No branches">
      Every change starts on a branch, which has its own copy of the data.
    </EmptyState>
  );
  return (
    <Page>
      <PageHeader
        title="Branches"
        actions={
          <>
            <ListFilter label="Filter branches" className="w-64" />
            <EditOnBranchButton space={space} />
          </>
        }
      />
      <QueryBoundary query={query}>
        {(branches) => (
          <Table
            label="Branches"
            columns={columnsFor(space)}
            rows={branches.filter(({ name, createdBy }) => matches(`${name} ${createdBy.name}`))}
            rowKey={({ name }) => name}
            empty={empty}
          />
        )}
      </QueryBoundary>
    </Page>
  );
}

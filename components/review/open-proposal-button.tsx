'use client';

import { useMutation, useQuery } from '@tanstack/react-query';
import { GitPullRequest } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Button, Checkbox, FormDialog, useCommand } from '@/components/ui';
import type { ButtonProps } from '@/components/ui';
import { ProposalFields } from './proposal-fields';

interface OnBranch {
  space: string;
  branch: string;
}

function titleFrom(branch: string): string {
  const words = branch.replace(/.*\//, '').replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function OpenProposalDialog({ space, branch, onClose }: OnBranch & { onClose(): void }): ReactNode {
  const router = useRouter();
  const [text, setText] = useState({ title: titleFrom(branch), description: '' });
  const [draft, setDraft] = useState(false);
  const open = useMutation(
    useTRPC().proposals.open.mutationOptions({
      onSuccess: ({ number }) => router.push(routes.proposal(space, number)),
    }),
  );
  return (
    <FormDialog
      title="Open a proposal"
      description={`Asks to merge the commits of ${branch} into main.`}
      submitLabel="Open proposal"
      mutation={open}
      onSubmit={() => open.mutate({ space, branch, ...text, draft })}
      onClose={onClose}
    >
      <ProposalFields value={text} onChange={setText} />
      <Checkbox
        label="Draft"
        hint="The checks run, but nobody is asked to review yet."
        checked={draft}
        onChange={(event) => setDraft(event.target.checked)}
      />
    </FormDialog>
  );
}

/** Opens a proposal for the branch, or leads to the one that it has. */
export function OpenProposalButton({
  space,
  branch,
  size,
}: OnBranch & Pick<ButtonProps, 'size'>): ReactNode {
  const [isAsking, setAsking] = useState(false);
  const { data } = useQuery(useTRPC().branches.list.queryOptions({ space }));
  const { proposal, hasCommits } = data?.find(({ name }) => name === branch) ?? {};
  useCommand(
    { label: `Open a proposal for ${branch}`, icon: GitPullRequest, run: () => setAsking(true) },
    Boolean(hasCommits) && !proposal,
  );
  return (
    <>
      {proposal ? (
        <Button size={size} icon={GitPullRequest} href={routes.proposal(space, proposal.number)}>
          Proposal #{proposal.number}
        </Button>
      ) : (
        <Button
          size={size}
          icon={GitPullRequest}
          disabled={!hasCommits}
          title={hasCommits ? undefined : 'Commit a change first'}
          onClick={() => setAsking(true)}
        >
          Open proposal
        </Button>
      )}
      {isAsking && (
        <OpenProposalDialog space={space} branch={branch} onClose={() => setAsking(false)} />
      )}
    </>
  );
}

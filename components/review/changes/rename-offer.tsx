'use client';

import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Banner, Button, Code, toastError } from '@/components/ui';
import type { Proposal, ProposalProps } from '../types';

type Suggestion = Proposal['renameSuggestions'][number];

export function RenameOffer({
  target,
  proposal,
  suggestion,
}: ProposalProps & { suggestion: Suggestion }): ReactNode {
  const declare = useMutation(
    useTRPC().branches.declareRename.mutationOptions({ onError: toastError }),
  );
  const { path, from } = suggestion;
  const action = proposal.can.commit && (
    <Button
      size="sm"
      loading={declare.isPending}
      onClick={() => declare.mutate({ space: target.space, branch: proposal.branch, path, from })}
    >
      Commit as a rename
    </Button>
  );
  return (
    <Banner action={action}>
      Is <Code>{path}</Code> a rename of <Code>{from}</Code>? If it is declared as one, the data
      moves with it and is not removed.
    </Banner>
  );
}

'use client';

import { useMutation } from '@tanstack/react-query';
import { GitMerge } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, CodeText, ConfirmDialog, countOf, useCommand, useShortcut } from '@/components/ui';
import type { Proposal, ProposalProps } from '../types';

function consequenceOf({ edits, nextVersion, violations }: Proposal): string {
  const breaking = edits.filter((edit) => edit.class === 'BREAKING');
  const consumers = new Set(
    breaking.flatMap(({ dependents }) =>
      dependents.filter(({ kind }) => kind === 'consumer').map(({ name }) => `\`${name}\``),
    ),
  );
  return [
    `This publishes version ${nextVersion} and migrates the stores.`,
    breaking.length > 0 && `It has ${countOf(breaking.length, 'breaking edit')}.`,
    consumers.size > 0 && `It breaks ${[...consumers].join(', ')}.`,
    violations.length > 0 && 'The data that it removes is archived.',
    'It can be rolled back.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function MergeButton({ target, proposal }: ProposalProps): ReactNode {
  const [seen, setSeen] = useState<string>();
  const merge = useMutation(useTRPC().proposals.merge.mutationOptions());
  const { gate, can, meaning } = proposal;
  const isReady = gate.allowed && can.merge.allowed;
  useShortcut('m', 'Merge', () => isReady && setSeen(meaning));
  useCommand({ label: 'Merge', icon: GitMerge, run: () => setSeen(meaning) }, isReady);
  return (
    <>
      <Button
        variant={isReady ? 'success' : 'secondary'}
        icon={GitMerge}
        disabled={!isReady}
        title={can.merge.allowed ? undefined : can.merge.reason}
        onClick={() => setSeen(meaning)}
      >
        Merge
      </Button>
      <ConfirmDialog
        open={seen !== undefined}
        onOpenChange={() => setSeen(undefined)}
        title={`Merge #${proposal.number}?`}
        consequence={<CodeText>{consequenceOf(proposal)}</CodeText>}
        confirmLabel="Merge and publish"
        variant={gate.level === 'breaking' ? 'danger' : 'success'}
        onConfirm={() => merge.mutateAsync({ ...target, seen, confirm: true })}
      />
    </>
  );
}

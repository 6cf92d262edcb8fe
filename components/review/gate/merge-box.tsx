'use client';

import { useMutation } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { CircleCheck, CircleDashed, CircleX, Clock, GitMerge } from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { ProposalEffect } from '@/components/health';
import { routes } from '@/components/routes';
import { Button, Card, CodeText, toastError, TONE_SURFACE, TONE_TEXT } from '@/components/ui';
import type { Tone } from '@/components/ui';
import { MOVE_LABELS } from '../proposal-menu';
import { isOpen } from '../types';
import type { ProposalProps } from '../types';
import { Approvals } from './approvals';
import { Checks } from './checks';
import { headlineOf } from './headline';
import { MergeButton } from './merge-button';
import { PublishState } from './publish-state';
import { ReviewButton } from './review-button';

const ICONS: Partial<Record<Tone, LucideIcon>> = {
  success: CircleCheck,
  danger: CircleX,
  warning: Clock,
  accent: GitMerge,
};

function NextSteps({ target, proposal }: ProposalProps): ReactNode {
  const move = useMutation(useTRPC().proposals.move.mutationOptions({ onError: toastError }));
  const { can, branch, version, conflicts, isBehind } = proposal;
  const onward = can.moves.find((one) => one === 'ready' || one === 'reopen');
  return (
    <div className="flex flex-wrap gap-2">
      {version && <Button href={routes.releases(target.space)}>See the release</Button>}
      {isBehind && can.commit && (
        <Button
          variant={conflicts > 0 ? 'primary' : 'secondary'}
          href={routes.rebase(target.space, branch)}
        >
          {conflicts > 0 ? 'Resolve conflicts' : 'Rebase'}
        </Button>
      )}
      {onward && (
        <Button
          variant="primary"
          loading={move.isPending}
          onClick={() => move.mutate({ ...target, move: onward })}
        >
          {MOVE_LABELS[onward]}
        </Button>
      )}
      {isOpen(proposal) && <ReviewButton target={target} proposal={proposal} />}
      {isOpen(proposal) && <MergeButton target={target} proposal={proposal} />}
    </div>
  );
}

export function MergeBox({ target, proposal }: ProposalProps): ReactNode {
  const { tone, title, steps } = headlineOf(proposal);
  const Icon = ICONS[tone] ?? CircleDashed;
  return (
    <Card flush>
      <div
        className={clsx(
          'flex flex-wrap items-center gap-x-6 gap-y-3 px-4 py-3',
          TONE_SURFACE[tone],
        )}
      >
        <div role="status" className="flex min-w-0 flex-1 basis-72 gap-2.5">
          <Icon className={clsx('mt-0.5 size-5', TONE_TEXT[tone])} />
          <div className="min-w-0 space-y-0.5 wrap-anywhere">
            <h2 className="text-base font-semibold">{title}</h2>
            {steps.map((step) => (
              <p key={step}>
                <CodeText>{step}</CodeText>
              </p>
            ))}
            {proposal.version && <PublishState space={target.space} version={proposal.version} />}
          </div>
        </div>
        <NextSteps target={target} proposal={proposal} />
      </div>
      {proposal.checks.length > 0 && (
        <div className="grid border-t max-md:divide-y md:grid-cols-2 md:divide-x">
          <Approvals target={target} proposal={proposal} />
          <Checks target={target} proposal={proposal} />
        </div>
      )}
      {(isOpen(proposal) || proposal.state === 'DRAFT') && <ProposalEffect {...target} />}
    </Card>
  );
}

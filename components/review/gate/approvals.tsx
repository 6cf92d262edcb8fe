'use client';

import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, CodeText, Field, FormDialog, Input } from '@/components/ui';
import { isOpen } from '../types';
import type { Proposal, ProposalProps, Target } from '../types';
import { StatusIcon } from './status-icon';

type Review = Proposal['reviews'][number];

function DismissButton({ target, review }: { target: Target; review: Review }): ReactNode {
  const [reason, setReason] = useState<string>();
  const close = (): void => setReason(undefined);
  const dismiss = useMutation(
    useTRPC().proposals.dismissReview.mutationOptions({ onSuccess: close }),
  );
  const { name, email } = review.reviewer;
  return (
    <>
      <Button size="sm" variant="ghost" className="-my-1" onClick={() => setReason('')}>
        Dismiss
      </Button>
      {reason !== undefined && (
        <FormDialog
          title={`Dismiss the review of ${name}`}
          description="It no longer holds the proposal back. They are told, and it is audited."
          submitLabel="Dismiss review"
          mutation={dismiss}
          onSubmit={() => dismiss.mutate({ ...target, reviewer: email, reason })}
          onClose={close}
        >
          <Field label="Reason">
            <Input
              required
              autoFocus
              value={reason}
              onChange={(event) => setReason(event.target.value)}
            />
          </Field>
        </FormDialog>
      )}
    </>
  );
}

function ReviewRow({ target, proposal, review }: ProposalProps & { review: Review }): ReactNode {
  const objects = review.verdict !== 'approved';
  const approval = review.hasLapsed
    ? 'approved an earlier state, which has lapsed'
    : 'also approved';
  const objection = review.verdict === 'rejected' ? 'rejected it' : 'asked for changes';
  const mayDismiss =
    isOpen(proposal) && proposal.can.rejected.allowed && proposal.can.approved.allowed;
  return (
    <li className="flex gap-2">
      <StatusIcon status={objects ? 'failed' : review.hasLapsed ? 'skipped' : 'passed'} />
      <span className="flex-1">
        <span className="font-medium">{review.reviewer.name}</span>{' '}
        <span className="text-muted">{objects ? objection : approval}</span>
      </span>
      {objects && mayDismiss && <DismissButton target={target} review={review} />}
    </li>
  );
}

export function Approvals({ target, proposal }: ProposalProps): ReactNode {
  const { gate, reviews } = proposal;
  const nameOf = (email: string): string =>
    reviews.find(({ reviewer }) => reviewer.email === email)?.reviewer.name ?? email;
  const unseated = reviews.filter(
    ({ reviewer }) => !gate.seats.some(({ filledBy }) => filledBy === reviewer.email),
  );
  return (
    <section aria-label="Approvals" className="min-w-0 space-y-1.5 px-4 py-3">
      <h2 className="text-xs/7 font-semibold text-muted">Approvals · {gate.tier} tier</h2>
      <ul className="space-y-1.5 wrap-anywhere">
        {gate.seats.length === 0 && (
          <li className="text-muted">None is needed: its author may merge it.</li>
        )}
        {gate.seats.map(({ label, filledBy }, index) => (
          <li key={index} className="flex gap-2">
            <StatusIcon status={filledBy ? 'passed' : 'waiting'} />
            <span>
              <span className={filledBy ? 'font-medium' : 'text-muted'}>
                {filledBy ? nameOf(filledBy) : 'Waiting for'}
              </span>{' '}
              <span className={filledBy ? 'text-muted' : 'font-medium'}>
                <CodeText>
                  {filledBy ? `approved as ${label.replace(`${filledBy}, `, '')}` : label}
                </CodeText>
              </span>
            </span>
          </li>
        ))}
        {unseated.map((review) => (
          <ReviewRow
            key={review.reviewer.email}
            target={target}
            proposal={proposal}
            review={review}
          />
        ))}
      </ul>
    </section>
  );
}

'use client';

import { useMutation } from '@tanstack/react-query';
import { CircleCheck } from 'lucide-react';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import {
  Button,
  Field,
  FormDialog,
  Radio,
  Textarea,
  useCommand,
  useShortcut,
} from '@/components/ui';
import type { ProposalProps } from '../types';

const VERDICTS = {
  approved: {
    label: 'Approve',
    hint: 'Holds for as long as the meaning of the change stays the same.',
  },
  changes_requested: { label: 'Request changes', hint: 'Holds it back until you approve.' },
  rejected: { label: 'Reject', hint: 'Ends the review. It can be reopened.' },
};
type Verdict = keyof typeof VERDICTS;
const ALL = Object.keys(VERDICTS) as Verdict[];

function ReviewDialog({
  target,
  proposal,
  onClose,
}: ProposalProps & { onClose(): void }): ReactNode {
  const { can } = proposal;
  // What was on the page when the dialog opened, whatever a live update brings after.
  const [seen] = useState(proposal.meaning);
  const [verdict, setVerdict] = useState(ALL.find((one) => can[one].allowed) ?? 'approved');
  const [body, setBody] = useState('');
  const review = useMutation(useTRPC().proposals.review.mutationOptions({ onSuccess: onClose }));
  return (
    <FormDialog
      title="Review this proposal"
      submitLabel={VERDICTS[verdict].label}
      mutation={review}
      onSubmit={() => review.mutate({ ...target, verdict, body, seen })}
      onClose={onClose}
    >
      <div role="radiogroup" aria-label="Verdict" className="flex flex-col gap-2.5">
        {ALL.map((one) => (
          <Radio
            key={one}
            name="verdict"
            label={VERDICTS[one].label}
            hint={can[one].allowed ? VERDICTS[one].hint : can[one].reason}
            disabled={!can[one].allowed}
            checked={verdict === one}
            onChange={() => setVerdict(one)}
          />
        ))}
      </div>
      <Field label="Comment">
        <Textarea rows={3} value={body} onChange={(event) => setBody(event.target.value)} />
      </Field>
    </FormDialog>
  );
}

export function ReviewButton({ target, proposal }: ProposalProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  useShortcut('a', 'Approve or review', () => setOpen(true));
  useCommand({ label: 'Approve or review', icon: CircleCheck, run: () => setOpen(true) });
  const isAwaited = proposal.can.approved.allowed && proposal.missing.length > 0;
  return (
    <>
      <Button variant={isAwaited ? 'primary' : 'secondary'} onClick={() => setOpen(true)}>
        Review
      </Button>
      {isOpen && (
        <ReviewDialog target={target} proposal={proposal} onClose={() => setOpen(false)} />
      )}
    </>
  );
}

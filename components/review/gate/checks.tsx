'use client';

import { useMutation } from '@tanstack/react-query';
import { RotateCw } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { DismissDuplicateButton } from '@/components/health';
import { routes } from '@/components/routes';
import { Button, CodeText, IconButton, toast, toastError } from '@/components/ui';
import type { Proposal, ProposalProps } from '../types';
import { StatusIcon } from './status-icon';

type Check = Proposal['checks'][number];

function CheckRow({ target, proposal, check }: ProposalProps & { check: Check }): ReactNode {
  return (
    <li className="flex gap-2">
      <StatusIcon status={check.status} />
      <div className="min-w-0 wrap-anywhere">
        <span className="font-medium capitalize">{check.name}</span>
        <span className="text-muted">
          {' · '}
          <CodeText>{check.summary}</CodeText>
        </span>
        {check.findings.length > 0 && (
          <ul
            tabIndex={0}
            aria-label={`Findings of ${check.name}`}
            className="mt-1 max-h-40 space-y-1 overflow-y-auto border-l-2 pl-2.5"
          >
            {check.findings.map(({ message, file, line, duplicate }, index) => (
              <li key={index}>
                <CodeText>{message}</CodeText>{' '}
                {file && (
                  <Link
                    className="link"
                    href={routes.edit(target.space, proposal.branch, { file, line })}
                  >
                    {file}:{line}
                  </Link>
                )}{' '}
                {duplicate && proposal.can.commit && (
                  <DismissDuplicateButton {...target} paths={duplicate} />
                )}
              </li>
            ))}
          </ul>
        )}
      </div>
    </li>
  );
}

/** Those that need attention, and the rest on request. */
export function Checks({ target, proposal }: ProposalProps): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const { proposals } = useTRPC();
  const recheck = useMutation(proposals.recheck.mutationOptions({ onError: toastError }));
  const cancel = useMutation(
    proposals.cancelRehearsal.mutationOptions({
      onSuccess: () => toast.success('The rehearsal stops after its current step.'),
      onError: toastError,
    }),
  );
  const { checks, version } = proposal;
  const having = (status: Check['status']): Check[] =>
    checks.filter((check) => check.status === status);
  const [passed, skipped] = [having('passed'), having('skipped')];
  const pending = having('pending');
  const notable = [...having('failed'), ...having('error')];
  const tally = `${passed.length} passed${skipped.length > 0 ? `, ${skipped.length} skipped` : ''}`;

  return (
    <section aria-label="Checks" className="min-w-0 space-y-1.5 px-4 py-3">
      <div className="flex h-7 items-center gap-1">
        <h2 className="flex-1 text-xs font-semibold text-muted">Checks</h2>
        {proposal.can.edit && (pending.length > 0 || recheck.isPending) && (
          <Button size="sm" variant="ghost" onClick={() => cancel.mutate(target)}>
            Cancel the rehearsal
          </Button>
        )}
        <Button
          size="sm"
          variant="ghost"
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Show less' : 'Show all'}
        </Button>
        {!version && (
          <IconButton
            size="sm"
            icon={RotateCw}
            label="Run the checks again"
            disabled={recheck.isPending}
            onClick={() => recheck.mutate(target)}
          />
        )}
      </div>
      <ul className="space-y-1.5">
        {(showsAll ? checks : notable).map((check) => (
          <CheckRow key={check.name} target={target} proposal={proposal} check={check} />
        ))}
        {!showsAll && pending.length > 0 && (
          <li className="flex gap-2">
            <StatusIcon status="pending" />
            <span>
              <span className="font-medium">{pending.length} running</span>
              <span className="text-muted"> · {pending.map(({ name }) => name).join(', ')}</span>
              <span className="block text-muted">{pending[0]?.summary}</span>
            </span>
          </li>
        )}
        {!showsAll && passed.length > 0 && (
          <li className="flex gap-2">
            <StatusIcon status="passed" />
            <span>
              <span className="font-medium">{tally}</span>
              <span className="text-muted"> · {passed.map(({ name }) => name).join(', ')}</span>
            </span>
          </li>
        )}
      </ul>
    </section>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Code, CodeText, QueryBoundary, SkeletonLines } from '@/components/ui';
import { describeUse } from '@/core/impact/use-count';
import { KIND_LABELS } from '@/core/model/elements';
import type { Excerpt } from '@/core/review';
import { CommentForm } from '../threads/comment-form';
import { ThreadCard } from '../threads/thread-card';
import type { Edit, Target, Thread, Violation } from '../types';
import { Samples } from './samples';

const MOST_REACHED = 30;

function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <>
      <dt className="text-xs/5 font-medium text-muted">{label}</dt>
      <dd className="min-w-0 space-y-2 wrap-anywhere max-sm:mb-2">{children}</dd>
    </>
  );
}

function Side({
  label,
  excerpt,
}: {
  label: 'Before' | 'After';
  excerpt: Excerpt | null;
}): ReactNode {
  const surface = label === 'Before' ? 'bg-danger-soft' : 'bg-success-soft';
  return (
    <div className="flex min-w-0 flex-col overflow-clip rounded-md border">
      <p className="truncate border-b bg-subtle px-2.5 py-1 text-xs text-muted">
        <span className="font-medium">{label}</span> {excerpt && `${excerpt.file}:${excerpt.line}`}
      </p>
      <pre
        className={clsx(
          'flex-1 px-2.5 py-2 text-xs whitespace-pre-wrap',
          excerpt ? surface : 'text-muted',
        )}
      >
        {excerpt ? excerpt.text + (excerpt.isCut ? '\n…' : '') : 'Nothing'}
      </pre>
    </div>
  );
}

function Dependents({ dependents }: Pick<Edit, 'dependents'>): ReactNode {
  return (
    <ul className="space-y-1">
      {dependents.map(({ kind, name, owner, via }) => (
        <li key={`${kind} ${name}`}>
          <Code>{name}</Code>{' '}
          <span className="text-muted">
            {KIND_LABELS[kind]}
            {via && (
              <>
                , through <Code>{via}</Code>
              </>
            )}
            {owner && `, owned by ${owner}`}
          </span>
        </li>
      ))}
    </ul>
  );
}

interface EditDetailsProps {
  target: Target;
  edit: Edit;
  violations: Violation[];
  threads: Thread[];
}

export function EditDetails({ target, edit, violations, threads }: EditDetailsProps): ReactNode {
  const { fingerprint, reason, rule, breaks, reaches, dependents } = edit;
  const sources = useQuery(useTRPC().proposals.sources.queryOptions({ ...target, fingerprint }));
  const reached = reaches
    .slice(0, MOST_REACHED)
    .map((name) => `\`${name}\``)
    .join(', ');
  return (
    <dl className="grid gap-x-3 px-4 pt-1 pb-4 sm:grid-cols-[6.75rem_1fr] sm:gap-y-3 sm:pl-10">
      <Fact label="Why">
        <CodeText>{reason}</CodeText>{' '}
        {breaks.length > 0 && `It breaks ${new Intl.ListFormat('en').format(breaks)}. `}
        <span className="font-mono text-xs text-muted">{rule}</span>
      </Fact>
      <Fact label="Source">
        <QueryBoundary query={sources} loading={<SkeletonLines lines={2} />}>
          {({ before, after }) => (
            <div className="grid gap-2 md:grid-cols-2">
              <Side label="Before" excerpt={before} />
              <Side label="After" excerpt={after} />
            </div>
          )}
        </QueryBoundary>
      </Fact>
      {violations.length > 0 && (
        <Fact label="Records">
          {violations.map((violation, index) => (
            <Samples key={index} violation={violation} />
          ))}
        </Fact>
      )}
      {reaches.length > 0 && (
        <Fact label="Also reaches">
          <CodeText>{reached}</CodeText>
          {reaches.length > MOST_REACHED && ` and ${reaches.length - MOST_REACHED} more`}
        </Fact>
      )}
      {dependents.length > 0 && (
        <Fact label="Used by">
          <Dependents dependents={dependents} />
        </Fact>
      )}
      {edit.usage.length > 0 && (
        <Fact label="API tokens">
          <ul className="space-y-1">
            {edit.usage.map((use, index) => (
              <li key={index}>
                <CodeText>{describeUse(use)}</CodeText>
              </li>
            ))}
          </ul>
        </Fact>
      )}
      <Fact label="Discussion">
        {threads.map((thread) => (
          <ThreadCard key={thread.id} target={target} thread={thread} />
        ))}
        <CommentForm on={{ ...target, place: { fingerprint } }} label="Comment on this edit" />
      </Fact>
    </dl>
  );
}

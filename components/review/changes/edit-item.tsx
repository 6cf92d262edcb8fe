'use client';

import { clsx } from 'clsx';
import { ChevronRight, MessageSquare } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { ReactNode } from 'react';
import { Badge, Checkbox, ClassBadge, CodeText } from '@/components/ui';
import { describeUse } from '@/core/impact/use-count';
import type { Edit, Target, Thread, Violation } from '../types';
import { EditDetails } from './edit-details';

interface EditItemProps {
  target: Target;
  edit: Edit;
  violations: Violation[];
  threads: Thread[];
  isNew: boolean;
  isViewed: boolean;
  isExpanded: boolean;
  /** The keyboard has stepped to it. */
  isActive: boolean;
  onToggle(): void;
  onToggleViewed(): void;
}

/** Whom it hurts, in a line: records first, then what depends on it. */
function Consequences({ edit, violations }: Pick<EditItemProps, 'edit' | 'violations'>): ReactNode {
  const broken = edit.class === 'BREAKING' ? edit.dependents.map(({ name }) => `\`${name}\``) : [];
  const more = broken.length > 3 ? ` and ${broken.length - 3} more` : '';
  const busiest = edit.class === 'BREAKING' ? edit.usage.slice(0, 2) : [];
  return (
    <>
      {violations.map(({ message, blocking, samples }, index) => (
        <span key={index} className={blocking ? 'font-medium text-danger' : 'text-muted'}>
          {' '}
          <CodeText>{message}</CodeText>
          {samples.length > 0 && (
            <>
              {' '}
              <span className="font-normal whitespace-nowrap underline">See {samples.length}</span>.
            </>
          )}
        </span>
      ))}
      {broken.length > 0 && (
        <>
          {' '}
          <span className="inline-block">
            <CodeText>{`Breaks ${broken.slice(0, 3).join(', ')}${more}.`}</CodeText>
          </span>
        </>
      )}
      {busiest.length > 0 && (
        <span className="mt-0.5 block text-xs text-muted">
          <CodeText>{busiest.map(describeUse).join(' ')}</CodeText>
        </span>
      )}
      {edit.warnings.map((warning) => (
        <span key={warning} className="mt-0.5 block text-warning">
          <CodeText>{warning}</CodeText>
        </span>
      ))}
    </>
  );
}

export function EditItem(props: EditItemProps): ReactNode {
  const { target, edit, violations, threads, isNew, isViewed, isExpanded, isActive } = props;
  const button = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (isActive) button.current?.focus({ preventScroll: true });
  }, [isActive]);
  const comments = threads.reduce((sum, thread) => sum + thread.comments.length, 0);

  return (
    <div className={clsx('border-b', isActive && 'shadow-[inset_2px_0_var(--color-accent)]')}>
      <div className="relative flex items-start gap-3 pr-4 hover:bg-subtle">
        <button
          ref={button}
          type="button"
          aria-expanded={isExpanded}
          onClick={props.onToggle}
          className="flex min-w-0 flex-1 items-start gap-2 py-2.5 pl-4 text-left -outline-offset-2"
        >
          <ChevronRight
            className={clsx('mt-0.5 text-muted transition', isExpanded && 'rotate-90')}
          />
          <span className="flex min-w-0 flex-1 gap-x-3 gap-y-1 max-sm:flex-col">
            <span className="flex w-27 shrink-0">
              <ClassBadge value={edit.class} />
            </span>
            <span className={clsx('min-w-0 wrap-anywhere', isViewed && 'text-muted')}>
              <CodeText>{edit.summary}</CodeText>
              <Consequences edit={edit} violations={violations} />
            </span>
          </span>
        </button>
        <div className="flex items-center gap-2 py-2.5 max-sm:absolute max-sm:right-4">
          {isNew && <Badge tone="accent">New</Badge>}
          {comments > 0 && (
            <Badge icon={MessageSquare} title="Comments">
              {comments}
            </Badge>
          )}
          <Checkbox
            label={<span className="font-normal text-muted">Viewed</span>}
            checked={isViewed}
            onChange={props.onToggleViewed}
          />
        </div>
      </div>
      {isExpanded && (
        <EditDetails target={target} edit={edit} violations={violations} threads={threads} />
      )}
    </div>
  );
}

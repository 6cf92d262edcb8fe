'use client';

import { clsx } from 'clsx';
import { ChevronDown, Search } from 'lucide-react';
import { useId } from 'react';
import type { ComponentProps, ReactNode } from 'react';
import { useFieldAttributes } from './field';

const CONTROL =
  'min-w-0 rounded-md border border-line-strong bg-surface text-fg placeholder:text-muted focus-visible:-outline-offset-1 disabled:cursor-not-allowed disabled:bg-subtle disabled:text-muted aria-invalid:border-danger';

export function Input({ className, ...rest }: ComponentProps<'input'>): ReactNode {
  return (
    <input {...useFieldAttributes()} className={clsx(CONTROL, 'h-8 px-2.5', className)} {...rest} />
  );
}

/** `label` is its accessible name and its placeholder; `className` sizes it. */
export function SearchInput({
  label,
  className,
  ...rest
}: ComponentProps<'input'> & { label: string }): ReactNode {
  return (
    <span className={clsx('relative inline-flex min-w-0 items-center', className)}>
      <Search className="pointer-events-none absolute left-2.5 text-muted" />
      <input
        type="search"
        aria-label={label}
        placeholder={label}
        className={clsx(CONTROL, 'h-8 w-full pr-2 pl-8')}
        {...rest}
      />
    </span>
  );
}

export function Textarea({ className, ...rest }: ComponentProps<'textarea'>): ReactNode {
  return (
    <textarea
      rows={3}
      {...useFieldAttributes()}
      className={clsx(CONTROL, 'w-full px-2.5 py-1.5', className)}
      {...rest}
    />
  );
}

/** The browser's own list, with `<option>` children; `className` sizes it. */
export function Select({ className, ...rest }: ComponentProps<'select'>): ReactNode {
  return (
    <span className={clsx('relative inline-flex min-w-0 items-center', className)}>
      <select
        {...useFieldAttributes()}
        className={clsx(CONTROL, 'h-8 w-full appearance-none truncate pr-8 pl-2.5')}
        {...rest}
      />
      <ChevronDown className="pointer-events-none absolute right-2 text-muted" />
    </span>
  );
}

interface ChoiceProps extends Omit<ComponentProps<'input'>, 'type'> {
  label: ReactNode;
  hint?: ReactNode;
}

function Choice({ label, hint, className, ...rest }: ChoiceProps & { type: string }): ReactNode {
  const id = useId();
  return (
    <div className={clsx('flex items-start gap-2', className)}>
      <input
        id={id}
        aria-describedby={hint ? `${id}-hint` : undefined}
        className="choice mt-0.5 shrink-0"
        {...rest}
      />
      <div className="min-w-0">
        <label htmlFor={id}>{label}</label>
        {hint && (
          <p id={`${id}-hint`} className="text-xs text-muted">
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

export function Checkbox(props: ChoiceProps): ReactNode {
  return <Choice type="checkbox" {...props} />;
}

export function Radio(props: ChoiceProps): ReactNode {
  return <Choice type="radio" {...props} />;
}

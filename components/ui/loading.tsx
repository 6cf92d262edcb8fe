import { clsx } from 'clsx';
import { LoaderCircle } from 'lucide-react';
import type { ReactNode } from 'react';

interface SpinnerProps {
  label?: string;
  className?: string;
}

export function Spinner({ label = 'Loading', className }: SpinnerProps): ReactNode {
  return (
    <span role="status" aria-label={label} className="inline-flex">
      <LoaderCircle className={clsx('animate-spin text-muted', className)} />
    </span>
  );
}

/** A grey block where content will be; `className` sizes it. */
export function Skeleton({ className }: { className?: string }): ReactNode {
  return <div aria-hidden className={clsx('animate-pulse rounded-md bg-hover', className)} />;
}

export function SkeletonLines({ lines = 4 }: { lines?: number }): ReactNode {
  return (
    <div role="status" aria-label="Loading" className="space-y-3 p-4">
      {Array.from({ length: lines }, (_, index) => (
        <Skeleton key={index} className="h-4 odd:w-4/5 first:w-2/5 even:w-3/5" />
      ))}
    </div>
  );
}

interface ProgressProps {
  label: string;
  /** Left out while the amount of work is unknown. */
  value?: number;
  max?: number;
  className?: string;
}

export function Progress({ label, value, max = 100, className }: ProgressProps): ReactNode {
  const share = value === undefined || max === 0 ? 1 : Math.min(value / max, 1);
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemax={max}
      className={clsx('h-1.5 overflow-hidden rounded-full bg-hover', className)}
    >
      <div
        className={clsx(
          'h-full rounded-full bg-accent-solid transition-[width]',
          value === undefined && 'animate-pulse',
        )}
        style={{ width: `${share * 100}%` }}
      />
    </div>
  );
}

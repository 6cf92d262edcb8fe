import { clsx } from 'clsx';
import {
  CircleAlert,
  CircleCheck,
  CircleDashed,
  CircleMinus,
  CircleX,
  LoaderCircle,
} from 'lucide-react';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

const LOOKS = {
  passed: [CircleCheck, 'text-success'],
  failed: [CircleX, 'text-danger'],
  error: [CircleAlert, 'text-danger'],
  skipped: [CircleMinus, 'text-muted'],
  pending: [LoaderCircle, 'animate-spin text-muted'],
  waiting: [CircleDashed, 'text-warning'],
} satisfies Record<string, [LucideIcon, string]>;

export function StatusIcon({ status }: { status: keyof typeof LOOKS }): ReactNode {
  const [Icon, colour] = LOOKS[status];
  return <Icon role="img" aria-label={status} className={clsx('mt-0.5', colour)} />;
}

import { clsx } from 'clsx';
import { HeartPulse, TrendingDown, TrendingUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, TONE_TEXT } from '@/components/ui';
import type { Tone } from '@/components/ui';

export function gradeOf(score: number): { tone: Tone; word: string } {
  if (score >= 85) return { tone: 'success', word: 'Good' };
  if (score >= 60) return { tone: 'warning', word: 'Fair' };
  return { tone: 'danger', word: 'Poor' };
}

export function Absent({ children }: { children: string }): ReactNode {
  return (
    <span className="text-muted" title={children}>
      <span aria-hidden>–</span>
      <span className="sr-only">{children}</span>
    </span>
  );
}

export function Score({ value }: { value: number | null }): ReactNode {
  if (value === null) return <Absent>Nothing to measure</Absent>;
  return <span className={clsx('font-medium', TONE_TEXT[gradeOf(value).tone])}>{value}</span>;
}

export function ScoreBadge({ value }: { value?: number | null }): ReactNode {
  if (typeof value !== 'number') return null;
  return (
    <Badge tone={gradeOf(value).tone} icon={HeartPulse} title="Health">
      <span className="sr-only">Health</span> {value}
    </Badge>
  );
}

export function ScoreChange({ by }: { by: number }): ReactNode {
  const size = Math.abs(by).toFixed(1);
  if (size === '0.0') return <span className="text-muted">No change</span>;
  const [Icon, sign, colour] =
    by > 0 ? [TrendingUp, '+', 'text-success'] : [TrendingDown, '−', 'text-danger'];
  return (
    <span className={clsx('inline-flex items-baseline gap-1 font-medium', colour)}>
      <Icon className="self-center" />
      {sign + size}
    </span>
  );
}

import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Badge, Card, Progress, RelativeTime, Skeleton } from '@/components/ui';
import { CRITERIA, DIMENSIONS } from '@/core/health/dimensions';
import { gradeOf, Score, ScoreChange } from './score';
import { TrendChart } from './trend-chart';
import type { Dimension, Health, History } from './types';

function Headline({ health: { score }, history }: SummaryProps): ReactNode {
  const first = history && history.trend.length > 1 ? history.trend[0] : undefined;
  if (score === null) return <p className="text-muted">There is nothing to measure yet.</p>;
  const { tone, word } = gradeOf(score);
  return (
    <div role="group" aria-label="Score" className="space-y-2">
      <p>
        <span className="text-5xl font-semibold tracking-tight tabular-nums">{score}</span>{' '}
        <span className="text-muted">of 100</span>
      </p>
      <Badge tone={tone}>{word}</Badge>
      {first && (
        <p className="flex flex-wrap items-center gap-x-1.5">
          <ScoreChange by={score - first.score} />
          <span className="text-muted">
            since <RelativeTime date={first.at} />
            {first.isSample && ' (sample data)'}
          </span>
        </p>
      )}
    </div>
  );
}

function DimensionCell({ dimension, label }: { dimension: Dimension; label: string }): ReactNode {
  const { weight, score, note, criteria } = dimension;
  return (
    <section aria-label={label} className="space-y-2 bg-surface p-4">
      <div>
        <h2 className="font-medium">{label}</h2>
        <p className="flex items-baseline justify-between text-lg">
          <Score value={score} />
          <span className="text-xs text-muted">weighs {weight}%</span>
        </p>
      </div>
      {score !== null && <Progress label={label} value={score} />}
      <ul className="space-y-1.5 text-xs text-muted">
        {note && <li>{note} It is left out of the score.</li>}
        {criteria.map(({ criterion, met, total }) => (
          <li key={criterion} className={clsx(met < total && 'text-fg')}>
            {met.toLocaleString('en')} of {total.toLocaleString('en')} {CRITERIA[criterion].label}
          </li>
        ))}
      </ul>
    </section>
  );
}

interface SummaryProps {
  health: Health;
  history?: History;
}

export function Summary({ health, history }: SummaryProps): ReactNode {
  return (
    <Card flush>
      <div className="grid items-center gap-x-6 gap-y-2 border-b p-4 md:grid-cols-[14rem_1fr]">
        <Headline health={health} history={history} />
        {history ? <TrendChart {...history} /> : <Skeleton className="h-40" />}
      </div>
      <div className="grid gap-px bg-line lg:grid-cols-5">
        {health.dimensions.map((dimension, index) => (
          <DimensionCell
            key={dimension.name}
            dimension={dimension}
            label={DIMENSIONS[index]!.label}
          />
        ))}
      </div>
    </Card>
  );
}

import type { ReactNode } from 'react';
import type { History } from './types';

const MOST_LABELS = 8;
const DAY = new Intl.DateTimeFormat('en', { month: 'short', day: 'numeric' });
const MINUTE = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

/** Drawn in percentages, so that it fits any width and its text keeps its size. */
export function TrendChart({ trend, releases }: Pick<History, 'trend' | 'releases'>): ReactNode {
  const [first, last] = [trend[0], trend.at(-1)];
  if (!first || !last || first === last) {
    return (
      <p className="grid h-40 place-items-center text-muted">
        The trend appears with the second measurement.
      </p>
    );
  }
  const times = [...trend.map(({ at }) => at), ...releases.map(({ createdAt }) => createdAt)];
  const [start, end] = [Math.min(...times.map(Date.parse)), Math.max(...times.map(Date.parse))];
  const floor = Math.max(0, Math.floor(Math.min(...trend.map(({ score }) => score)) / 10 - 1) * 10);
  const x = (at: string): string => `${(100 * (Date.parse(at) - start)) / (end - start || 1)}%`;
  const y = (score: number): string => `${(100 * (100 - score)) / (100 - floor)}%`;
  const slotOf = (at: string): number => Math.round((parseFloat(x(at)) * MOST_LABELS) / 100);
  const labelled = new Set(new Map(releases.map((one) => [slotOf(one.createdAt), one])).values());
  const dates = DAY.format(start) === DAY.format(end) ? MINUTE : DAY;
  const summary = `The score went from ${first.score} on ${DAY.format(start)} to ${last.score} on ${DAY.format(end)}.`;

  return (
    <figure className="pt-4 pr-3 pl-8 text-xs text-muted">
      <svg role="img" aria-label={summary} className="h-32 w-full overflow-visible fill-current">
        {[floor, (floor + 100) / 2, 100].map((score) => (
          <g key={score}>
            <line x2="100%" y1={y(score)} y2={y(score)} className="stroke-line" />
            <text x={-8} y={y(score)} dy={4} textAnchor="end">
              {score}
            </text>
          </g>
        ))}
        {releases.map((release) => {
          const { version, title, createdAt } = release;
          return (
            <g key={version}>
              <title>{`${version}: ${title}`}</title>
              <line x1={x(createdAt)} x2={x(createdAt)} y2="100%" className="stroke-line-strong" />
              {labelled.has(release) && (
                <text x={x(createdAt)} y={-6} textAnchor="middle" className="font-mono">
                  {version}
                </text>
              )}
            </g>
          );
        })}
        {trend.map(({ at, score, isSample }, index) => {
          const from = trend[index - 1] ?? first;
          return (
            <g key={index} className={from.isSample ? 'text-muted' : 'text-accent'}>
              <title>{`${score} on ${MINUTE.format(Date.parse(at))}${isSample ? ' (sample data)' : ''}`}</title>
              <line
                x1={x(from.at)}
                y1={y(from.score)}
                x2={x(at)}
                y2={y(score)}
                strokeDasharray={from.isSample ? '3 4' : undefined}
                className="stroke-current stroke-2"
              />
              <circle cx={x(at)} cy={y(score)} r={isSample ? 2 : 3} />
            </g>
          );
        })}
      </svg>
      <figcaption className="mt-2 flex justify-between gap-4">
        <span>{dates.format(start)}</span>
        {first.isSample && <span>The dashed part is generated sample data.</span>}
        <span>{dates.format(end)}</span>
      </figcaption>
    </figure>
  );
}

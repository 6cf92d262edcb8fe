import Link from 'next/link';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import { Card, countOf, RelativeTime } from '@/components/ui';
import { WINDOW_DAYS } from '@/core/health/dimensions';
import { Absent } from './score';
import type { History } from './types';

export function Duration({ hours }: { hours: number | null }): ReactNode {
  if (hours === null) return <Absent>Nothing was merged</Absent>;
  if (hours < 1) return countOf(Math.ceil(hours * 60), 'minute');
  return hours < 48 ? countOf(Math.round(hours), 'hour') : countOf(Math.round(hours / 24), 'day');
}

export function ReviewFigures(props: { space: string; review: History['review'] }): ReactNode {
  const { merged, medianHoursToMerge, waiting, waitingSince } = props.review;
  return (
    <Card title={<h2>Review</h2>}>
      <dl className="grid grid-cols-[1fr_auto] gap-x-4 gap-y-1.5 [&_dd]:text-right [&_dt]:text-muted">
        <dt>Waiting</dt>
        <dd>
          <Link className="link" href={routes.proposals(props.space)}>
            {countOf(waiting, 'proposal')}
          </Link>
        </dd>
        {waitingSince && (
          <>
            <dt>Oldest opened</dt>
            <dd>
              <RelativeTime date={waitingSince} />
            </dd>
          </>
        )}
        <dt>Merged in {WINDOW_DAYS} days</dt>
        <dd>{merged}</dd>
        <dt>Median time to merge</dt>
        <dd>
          <Duration hours={medianHoursToMerge} />
        </dd>
      </dl>
    </Card>
  );
}

import { DIMENSIONS, WINDOW_DAYS } from '@/core/health';
import type { DimensionName } from '@/core/health';
import type { Context, SpaceContext, Studio } from '@/server/platform';
import { readableSpaces } from '@/server/policy';
import { ALERT_EVENTS } from './alerts';
import { daysBefore } from './gather';

const MOST_ALERTS = 50;
const MOST_POINTS = 200;
const TREND_DAYS = 30;

export interface TrendPoint {
  at: Date;
  score: number;
  isSample: boolean;
}

export interface ReviewFigures {
  merged: number;
  /** From opening to merge, over the window. */
  medianHoursToMerge: number | null;
  waiting: number;
  waitingSince: Date | null;
}

export interface HealthHistory {
  trend: TrendPoint[];
  releases: { version: string; title: string; createdAt: Date }[];
  alerts: { id: string; title: string; body: string; createdAt: Date }[];
  review: ReviewFigures;
}

export interface SpaceHealth {
  space: string;
  isSample: boolean;
  score: number | null;
  /** Since the first measurement of the last 30 days. */
  change: number | null;
  dimensions: (number | null)[];
  measuredAt: Date | null;
  review: ReviewFigures;
}

/** Oldest first. A long one is thinned to the last measurement of each day. */
async function trendOf({ db }: Studio, spaceId: string, since: Date): Promise<TrendPoint[]> {
  const runs = await db.healthRun.findMany({
    where: { spaceId, createdAt: { gte: since } },
    select: { createdAt: true, score: true, isSample: true },
    orderBy: { createdAt: 'asc' },
  });
  const points = runs.flatMap(({ createdAt: at, score, isSample }) =>
    score === null ? [] : { at, score, isSample },
  );
  if (points.length <= MOST_POINTS) return points;
  return [...new Map(points.map((point) => [point.at.toISOString().slice(0, 10), point])).values()];
}

async function reviewFigures({ db }: Studio, spaceId: string): Promise<ReviewFigures> {
  const merged = await db.proposal.findMany({
    where: { spaceId, status: 'merged', closedAt: { gte: daysBefore(new Date(), WINDOW_DAYS) } },
    select: { createdAt: true, closedAt: true },
  });
  const hours = merged.map((one) => (+one.closedAt! - +one.createdAt) / 3_600_000);
  hours.sort((a, b) => a - b);
  const middle = (hours.length - 1) / 2;
  const open = await db.proposal.aggregate({
    where: { spaceId, status: 'open' },
    _count: true,
    _min: { createdAt: true },
  });
  return {
    merged: merged.length,
    medianHoursToMerge:
      hours.length > 0 ? (hours[Math.floor(middle)]! + hours[Math.ceil(middle)]!) / 2 : null,
    waiting: open._count,
    waitingSince: open._min.createdAt,
  };
}

export async function readHealthHistory({ studio, space }: SpaceContext): Promise<HealthHistory> {
  const [spaceId, since] = [space.id, daysBefore(new Date(), WINDOW_DAYS)];
  return {
    trend: await trendOf(studio, spaceId, since),
    releases: await studio.db.release.findMany({
      where: { spaceId, createdAt: { gte: since } },
      select: { version: true, title: true, createdAt: true },
      orderBy: { number: 'asc' },
    }),
    alerts: await studio.db.notification.findMany({
      where: { spaceId, event: { in: [...ALERT_EVENTS] } },
      select: { id: true, title: true, body: true, createdAt: true },
      orderBy: { createdAt: 'desc' },
      take: MOST_ALERTS,
    }),
    review: await reviewFigures(studio, spaceId),
  };
}

/** Of every Space that the caller may read. It reads no schema. */
export async function readOverview(context: Context): Promise<SpaceHealth[]> {
  const { studio } = context;
  const rows: SpaceHealth[] = [];
  for (const { id: spaceId, name, isSample } of await readableSpaces(context)) {
    const { healthRun } = studio.db;
    const last = await healthRun.findFirst({ where: { spaceId }, orderBy: { createdAt: 'desc' } });
    const first = await healthRun.findFirst({
      where: { spaceId, createdAt: { gte: daysBefore(new Date(), TREND_DAYS) } },
      orderBy: { createdAt: 'asc' },
    });
    const [score, earlier] = [last?.score ?? null, first?.score ?? null];
    const scores = last?.dimensions as Record<DimensionName, number | null> | undefined;
    rows.push({
      space: name,
      isSample,
      score,
      change: score === null || earlier === null ? null : score - earlier,
      dimensions: DIMENSIONS.map((dimension) => scores?.[dimension.name] ?? null),
      measuredAt: last?.createdAt ?? null,
      review: await reviewFigures(studio, spaceId),
    });
  }
  return rows;
}

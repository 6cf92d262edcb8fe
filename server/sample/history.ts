import { measureSpace } from '@/server/health';
import type { SpaceContext } from '@/server/platform';

const DAY_MS = 86_400_000;

/** How far below today's score the sample lay, every third day, the most recent first. */
const SHORTFALLS = [0.5, 0.5, 2, 2.5, 7, 7, 3, 4, 4, 6.5, 8, 8, 11, 11.5, 14];

/** Today's score is measured. The days before it are made up, and marked as sample data. */
export async function addSampleHistory({ studio, space }: SpaceContext): Promise<void> {
  const { id: spaceId, version } = space;
  const startedAt = new Date();
  await measureSpace(studio, spaceId, startedAt);
  // A run from before the records were loaded would be a dip in the trend.
  await studio.db.healthRun.deleteMany({ where: { spaceId, createdAt: { lt: startedAt } } });
  const { score } = await studio.db.healthReport.findUniqueOrThrow({ where: { spaceId } });
  await studio.db.healthRun.createMany({
    data: SHORTFALLS.map((shortfall, index) => ({
      spaceId,
      version,
      isSample: true,
      score: Math.round(10 * (score! - shortfall)) / 10,
      dimensions: {},
      createdAt: new Date(Date.now() - 3 * (index + 1) * DAY_MS),
    })),
  });
}

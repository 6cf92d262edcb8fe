import { rounded, scoreOf } from '@/core/health';
import { toJson } from '@/server/db';
import type { HealthReport, Space } from '@/server/db';
import { announce } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import { raiseAlerts } from './alerts';
import { gatherFacts } from './gather';
import { examine, factsOf, lastReport } from './report';

async function takeMeasurement(
  studio: Studio,
  space: Space,
  last: HealthReport | null,
  measuredAt: Date,
): Promise<HealthReport> {
  const { id: spaceId, head: commit, version } = space;
  const { model } = await snapshotAt(studio, space, commit);
  const facts = await gatherFacts(studio, space, model, last ? factsOf(last) : undefined);
  const result = scoreOf((await examine(studio, { spaceId, commit }, facts)).observations);
  const score = rounded(result.score);
  const dimensions = Object.fromEntries(result.dimensions.map((d) => [d.name, rounded(d.score)]));
  const report = { version, commit, score, measuredAt, facts: toJson(facts) };
  return studio.transaction(async (tx) => {
    await tx.healthRun.create({ data: { spaceId, version, score, dimensions } });
    announce(tx, { topic: 'health.measured', spaceId });
    return tx.healthReport.upsert({
      where: { spaceId },
      create: { spaceId, ...report },
      update: report,
    });
  });
}

/**
 * Makes sure of a measurement that began no earlier than `wanted`, so that requests which pile up
 * share one. The figures are saved first: if the alerts fail, the next try only sends them.
 */
export function measureSpace(studio: Studio, spaceId: string, wanted: Date): Promise<void> {
  return studio.locks.exclusive(`health:${spaceId}`, async () => {
    // Another replica's clock may be ahead of this one's.
    const start = new Date(Math.max(Date.now(), +wanted));
    const space = await studio.db.space.findUnique({ where: { id: spaceId } });
    if (!space) return;
    const last = await lastReport(studio, spaceId);
    const isFresh = last && last.measuredAt >= wanted;
    const report = isFresh ? last : await takeMeasurement(studio, space, last, start);
    if (!space.archivedAt) await raiseAlerts(studio, space, report);
  });
}

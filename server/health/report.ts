import { findingsOf, observe } from '@/core/health';
import type { Finding, Observation } from '@/core/health';
import type { HealthReport } from '@/server/db';
import { duplicatesIn } from '@/server/duplicates';
import { letRequestsIn, perStudio, RecentCache } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import type { Snapshot } from '@/server/schemas';
import type { GatheredFacts } from './gather';

/** A stored report, with all that follows from it. It is shared between requests. */
export interface Examination {
  snapshot: Snapshot;
  facts: GatheredFacts;
  observations: Observation[];
  findings: Finding[];
}

export function factsOf(report: Pick<HealthReport, 'facts'>): GatheredFacts {
  return report.facts as unknown as GatheredFacts;
}

export function lastReport(studio: Studio, spaceId: string): Promise<HealthReport | null> {
  return studio.db.healthReport.findUnique({ where: { spaceId } });
}

const examinationsOf = perStudio(() => new RecentCache<Examination>(4));

export function examine(
  studio: Studio,
  { spaceId, commit }: Pick<HealthReport, 'spaceId' | 'commit'>,
  facts: GatheredFacts,
): Promise<Examination> {
  return examinationsOf(studio).get(`${spaceId} ${commit} ${facts.now}`, async () => {
    const snapshot = await snapshotAt(studio, { id: spaceId }, commit);
    const { model } = snapshot;
    await letRequestsIn();
    const { pairs } = await duplicatesIn(studio, model);
    await letRequestsIn();
    const observations = observe({ model, facts, duplicates: pairs[0]! });
    await letRequestsIn();
    return { snapshot, facts, observations, findings: findingsOf(observations) };
  });
}

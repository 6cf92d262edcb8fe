import { factsAfter, findingsOf, noFacts, observe, rounded, scoreOf } from '@/core/health';
import type { Facts, Finding } from '@/core/health';
import { nextVersion } from '@/core/release';
import { dismissalsOf, duplicatesIn } from '@/server/duplicates';
import { letRequestsIn, RecentCache } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import type { Change } from '@/server/schemas';
import { factsOf, lastReport } from './report';
import { findingViewer } from './view';
import type { FindingView } from './view';

const MOST_LISTED = 20;

export interface HealthEffect {
  before: number | null;
  after: number | null;
  /** `findings` are the ones that cost most. */
  brings: { count: number; findings: FindingView[] };
  resolves: { count: number; findings: FindingView[] };
}

/** A large schema takes seconds to score, and a proposal's page asks at every refresh. */
const effectsOf = new WeakMap<Change, RecentCache<HealthEffect>>();

function onlyIn(findings: Finding[], others: Finding[]): Finding[] {
  const ids = new Set(others.map(({ id }) => id));
  return findings.filter(({ id }) => !ids.has(id));
}

/** Both sides are scored on the last measurement's facts, so the difference is the change's own. */
export async function effectOf(context: SpaceContext, change: Change): Promise<HealthEffect> {
  const { studio, space } = context;
  const report = await lastReport(studio, space.id);
  const dismissed = [...(await dismissalsOf(studio, space.id)).keys()];
  const facts = { ...(report ? factsOf(report) : noFacts(new Date())), dismissed };
  if (!report) return foresee(context, change, facts);
  const effects = effectsOf.get(change) ?? new RecentCache<HealthEffect>(1);
  effectsOf.set(change, effects);
  const key = JSON.stringify([space.id, space.version, report.measuredAt, dismissed]);
  return effects.get(key, () => foresee(context, change, facts));
}

async function foresee(
  { studio, space }: SpaceContext,
  { before, after, diff, classification: { edits, bump } }: Change,
  facts: Facts,
): Promise<HealthEffect> {
  const version = nextVersion(space.version, bump);
  const release = { version, before: before.model, edits, renames: diff.renames };
  const { pairs } = await duplicatesIn(studio, before.model, after.model);
  await letRequestsIn();
  const now = observe({ model: before.model, facts, duplicates: pairs[0]! });
  await letRequestsIn();
  const later = factsAfter(facts, release);
  const then = observe({ model: after.model, facts: later, duplicates: pairs[1]! });

  await letRequestsIn();
  const [found, foreseen] = [findingsOf(now), findingsOf(then)];
  const listed = (findings: Finding[], side: Change['after']): HealthEffect['brings'] => ({
    count: findings.length,
    findings: findings.slice(0, MOST_LISTED).map(findingViewer(side)),
  });
  return {
    before: rounded(scoreOf(now).score),
    after: rounded(scoreOf(then).score),
    brings: listed(onlyIn(foreseen, found), after),
    resolves: listed(onlyIn(found, foreseen), before),
  };
}

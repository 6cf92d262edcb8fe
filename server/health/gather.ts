import { WINDOW_DAYS } from '@/core/health';
import type { Facts } from '@/core/health';
import type { Model } from '@/core/model';
import type { Space } from '@/server/db';
import { dismissalsOf } from '@/server/duplicates';
import { withLiveData } from '@/server/graphs';
import { takeCensus, unmaskedView } from '@/server/objects';
import type { Census } from '@/server/objects';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { readDrift } from '@/server/publish';
import { usageOf } from '@/server/usage';
import { releaseFacts } from './releases';

export const DAY_MS = 86_400_000;
const GRACE_DAYS = 14;

export interface GatheredFacts extends Facts {
  /** Null when the records could not be counted. */
  census: Census[] | null;
  /** What could not be measured, and why. It counts neither for nor against the score. */
  gaps: string[];
}

export function daysBefore(time: Date, days: number): Date {
  return new Date(+time - days * DAY_MS);
}

async function lastLoads(studio: Studio, space: Space): Promise<Facts['loads']> {
  const groups = await studio.db.load.groupBy({
    by: ['source'],
    where: {
      spaceId: space.id,
      state: 'done',
      isDryRun: false,
      NOT: { rejected: { gt: 0 }, created: 0, updated: 0, unchanged: 0 },
    },
    _max: { finishedAt: true },
  });
  return groups.flatMap(({ source, _max: { finishedAt } }): Facts['loads'] =>
    source && finishedAt ? [[source, finishedAt.toISOString()]] : [],
  );
}

/** A type is used by being read, and an action by being run, which is recorded as a write. */
async function usesOf(studio: Studio, space: Space, model: Model): Promise<Map<string, number>> {
  const uses = new Map<string, number>();
  for (const { element, member, reads, writes } of await usageOf(studio, space.id, WINDOW_DAYS)) {
    const count = model.schema.elements.actionType.has(element) ? writes : reads;
    if (member === '' && count > 0) uses.set(element, (uses.get(element) ?? 0) + count);
  }
  return uses;
}

async function newcomersSince(studio: Studio, space: Space, since: Date): Promise<string[]> {
  const edits = await studio.db.releaseEdit.findMany({
    where: {
      kind: { in: ['element_added', 'element_renamed'] },
      release: { spaceId: space.id, createdAt: { gte: since } },
    },
    select: { elements: true },
  });
  return edits.map(({ elements }) => elements[0]!);
}

async function askStores(
  studio: Studio,
  space: Space,
): Promise<Pick<GatheredFacts, 'stores' | 'census' | 'gaps'>> {
  const compared = await readDrift({ studio, space });
  const gaps = compared.flatMap(({ name, error }) =>
    error ? `\`${name}\` could not be checked for drift. ${error}` : [],
  );
  const stores = compared
    .filter(({ error, skipped }) => !error && !skipped)
    .map(({ name, drift }) => ({ name, drift: [...new Set(drift.map(({ path }) => path))] }));
  try {
    const census = await withLiveData({ studio, space }, (data) => takeCensus(unmaskedView(data)));
    return { stores, census, gaps };
  } catch (error) {
    gaps.push(`The records could not be counted. ${messageOf(error)}`);
    return { stores, census: null, gaps };
  }
}

export async function gatherFacts(
  studio: Studio,
  space: Space,
  model: Model,
  last: Facts | undefined,
): Promise<GatheredFacts> {
  const now = new Date();
  const since = daysBefore(now, WINDOW_DAYS);
  const uses = await usesOf(studio, space, model);
  return {
    now: now.toISOString(),
    releases: await releaseFacts(studio, space, since, last?.releases ?? []),
    loads: await lastLoads(studio, space),
    use: uses.size > 0 || space.createdAt < since ? [...uses] : null,
    newcomers: await newcomersSince(studio, space, daysBefore(now, GRACE_DAYS)),
    dismissed: [...(await dismissalsOf(studio, space.id)).keys()],
    ...(await askStores(studio, space)),
  };
}

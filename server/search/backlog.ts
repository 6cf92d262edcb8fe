import type { Space } from '@/server/db';
import type { RecordRef } from '@/server/graphs';
import type { Studio } from '@/server/platform';
import type { SearchIndex } from './indexes/search-index';
import type { IndexPlan } from './plan';

const CHANGES_A_READ = 200;

/** What an index has yet to follow. */
export interface Backlog {
  /** False while it may hold, as open, what is now masked. */
  isUsable: boolean;
  /** Any object may differ from the index. */
  needsSweep: boolean;
  /** The oldest changes in the outbox, and the records that they name. */
  changes: bigint[];
  records: RecordRef[];
  hasMore: boolean;
}

export async function readBacklog(
  { db }: Studio,
  { id: spaceId, version }: Space,
  plan: IndexPlan,
  index: SearchIndex,
): Promise<Backlog> {
  const state = await db.searchState.findUnique({ where: { spaceId } });
  const bulk = await db.searchChange.findMany({
    where: { spaceId, isBulk: true },
    select: { id: true },
    take: 10_000,
  });
  const named = await db.searchChange.findMany({
    where: { spaceId, isBulk: false },
    orderBy: { id: 'asc' },
    take: CHANGES_A_READ,
  });
  const isUsable = state?.plan === plan.id && !(state.hasDocuments && (await index.count()) === 0);
  return {
    isUsable,
    needsSweep: !isUsable || state.version !== version || bulk.length > 0,
    changes: [...bulk, ...named].map(({ id }) => id),
    records: named.flatMap(({ records }) => records as unknown as RecordRef[]),
    hasMore: named.length === CHANGES_A_READ,
  };
}

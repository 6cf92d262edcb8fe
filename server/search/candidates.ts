import type { Query } from '@/core/search';
import type { RecordRef } from '@/server/graphs';
import type { View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';
import { StoreError } from '@/server/stores';
import { readBacklog } from './backlog';
import type { Vector } from './embedding/embed';
import { indexOf } from './indexes/open';
import type { Near } from './indexes/search-index';
import { queueIndexing } from './jobs';
import { LEAST_SIMILARITY, MOST_NEAR } from './meaning';
import type { IndexPlan, SearchedType } from './plan';
import { asSentence } from './results';
import { scan } from './scan';

export const MOST_CANDIDATES = 200;

export interface ObjectSearch {
  view: View;
  plan: IndexPlan;
  types: SearchedType[];
  query: Query;
  vector: Vector | undefined;
}

/** Objects that may match. Each is then read, as the caller may see it, and judged by that. */
export interface Candidates {
  byText: RecordRef[];
  byMeaning: Near[];
  /** The index alone could not be relied on, and this says why. */
  lag?: string;
}

async function askIndex(
  { studio, space }: SpaceContext,
  { view, plan, types: searched, query: { terms }, vector }: ObjectSearch,
): Promise<Candidates> {
  const index = indexOf(studio, space);
  const { isUsable, needsSweep, hasMore, records } = await readBacklog(studio, space, plan, index);
  const isBehind = needsSweep || hasMore || records.length > MOST_CANDIDATES * 5;
  const lag = isBehind ? 'The index is catching up with recent changes.' : undefined;
  if (isBehind) await queueIndexing(studio, space.id);
  if (!isUsable) return { byText: [], byMeaning: [], lag };

  const types = searched.map(({ layout }) => layout.name);
  const withSecrets = searched.every(({ layout, secret }) =>
    secret.every(({ name }) => !view.isMasked(layout.name, name)),
  );
  const match = async (asPrefixes: boolean): Promise<RecordRef[]> =>
    terms.length > 0
      ? index.match({ terms, asPrefixes, withSecrets, types, limit: MOST_CANDIDATES })
      : [];
  // Apart, or a common word would be crowded out by the rarer ones that it begins.
  const [whole, begun, near] = await Promise.all([
    match(false),
    match(true),
    vector ? index.nearest(vector, types, MOST_NEAR) : [],
  ]);
  return {
    byText: [...whole, ...begun, ...(isBehind ? [] : records)],
    byMeaning: near.filter(({ similarity }) => similarity >= LEAST_SIMILARITY),
    lag,
  };
}

export async function candidatesOf(
  context: SpaceContext,
  search: ObjectSearch,
): Promise<Candidates> {
  const found = await askIndex(context, search).catch((error: unknown): Candidates => {
    if (!(error instanceof StoreError)) throw error;
    return {
      byText: [],
      byMeaning: [],
      lag: `The index did not answer. ${asSentence(error.message)}`,
    };
  });
  const { view, types, query } = search;
  if (!found.lag || query.terms.length === 0) return found;
  return {
    ...found,
    byText: [...found.byText, ...(await scan(view, types, query, MOST_CANDIDATES))],
  };
}

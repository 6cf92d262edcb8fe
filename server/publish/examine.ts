import type { Release } from '@/core/plan';
import type { Space } from '@/server/db';
import { letRequestsIn, messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { Drift, Rehearsal, RunOptions, Store } from '@/server/stores';
import { isApplied } from './journal';
import { requireRelease } from './stored-release';
import { DATA_TARGET, targetsOf, withStore } from './targets';
import type { Target } from './targets';

/** An answer, why none is needed, or why none could be had. */
export type Finding<Value> = { value: Value } | { skipped: string } | { error: string };

export interface StoreReport {
  store: string;
  drift: Finding<Drift[]>;
  rehearsal: Finding<Rehearsal>;
}

/** Why a store cannot be compared with main just now, if it cannot. */
export async function obstacleAt(
  studio: Studio,
  space: Space,
  target: Target,
): Promise<Finding<never> | undefined> {
  if (target.idle) {
    const holdsData = target.id === DATA_TARGET && space.dataVersion !== null;
    if (!holdsData) return { skipped: target.idle };
    return { error: `${target.idle} This Space's data is in one: attach it again.` };
  }
  const newest = await requireRelease(studio, space, space.version);
  if (await isApplied(studio, newest, target.id)) return undefined;
  return { error: `Version ${space.version} is not published there yet. See the Releases page.` };
}

export async function ask<Value>(
  target: Target,
  question: (store: Store) => Promise<Value> | undefined,
): Promise<Finding<Value>> {
  try {
    await letRequestsIn();
    const value = await withStore(target, async (store) => question(store));
    return value ? { value } : { skipped: 'It holds no records of its own to check.' };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** A difference that the change itself takes into the schema is no longer one. */
async function remainingDrift(store: Store, { before, after }: Release): Promise<Drift[]> {
  const drift = await store.drift(before);
  if (drift.length === 0) return drift;
  const remaining = new Set((await store.drift(after)).map(({ id }) => id));
  return drift.filter(({ id }) => remaining.has(id));
}

/** What a release would meet in each store. The caller holds the publish lock. */
export async function examineStores(
  studio: Studio,
  space: Space,
  release: Release,
  { onProgress, signal = studio.stopping }: RunOptions = {},
): Promise<StoreReport[]> {
  const options = { onProgress, signal };
  const examine = async (target: Target): Promise<StoreReport> => {
    const obstacle = await obstacleAt(studio, space, target);
    return {
      store: target.name,
      drift: obstacle ?? (await ask(target, (store) => remainingDrift(store, release))),
      rehearsal: obstacle ?? (await ask(target, (store) => store.rehearse?.(release, options))),
    };
  };
  return Promise.all((await targetsOf(studio, space)).map(examine));
}

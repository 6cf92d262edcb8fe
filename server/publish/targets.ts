import { falkorScript } from '@/core/plan';
import type { Release } from '@/core/plan';
import { dataGraphName } from '@/core/targets';
import type { Script, StoreKind } from '@/core/targets';
import type { Space } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { falkorStore } from '@/server/stores';
import type { Store } from '@/server/stores';
import { outsideTargets } from './outside-targets';

/** The Space's own data graph. */
export const DATA_TARGET = 'data';

/** A store that a Space is published to. */
export interface Target {
  /** Its name in the journal. */
  id: string;
  name: string;
  kind: StoreKind;
  /** Why it is passed over for now. It catches up later. */
  idle?: string;
  script(release: Release): Script;
  open(): Store | Promise<Store>;
}

export function dataTarget({ graph }: Studio, space: Space): Target {
  const { connection } = graph;
  const idle = connection ? undefined : 'No FalkorDB is attached.';
  return {
    id: DATA_TARGET,
    name: 'FalkorDB',
    kind: 'falkordb',
    idle,
    script: (release) => falkorScript(release, dataGraphName(space.storeKey)),
    open() {
      if (!connection) throw new StudioError('SERVICE_UNAVAILABLE', idle!);
      return falkorStore(connection, dataGraphName(space.storeKey));
    },
  };
}

/** The data graph comes first. */
export async function targetsOf(studio: Studio, space: Space): Promise<Target[]> {
  return [dataTarget(studio, space), ...(await outsideTargets(studio, space))];
}

export async function withStore<Result>(
  target: Pick<Target, 'open'>,
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await target.open();
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}

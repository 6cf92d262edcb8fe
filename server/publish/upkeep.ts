/** What stewards and admins do to the stores between releases. */
import type { StoreKind } from '@/core/targets';
import { recordAudit } from '@/server/audit';
import { dataLock, markStoresChanged, publishLock } from '@/server/graphs';
import { messageOf, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { snapshotAt, snapshotOf } from '@/server/schemas';
import type { Drift, Store } from '@/server/stores';
import { ask, obstacleAt } from './examine';
import { publishSpace } from './publish';
import { requireRelease } from './stored-release';
import { targetsOf, withStore } from './targets';
import type { Target } from './targets';

export interface StoreDrift {
  name: string;
  kind: StoreKind;
  drift: Drift[];
  skipped?: string;
  error?: string;
}

type InStudio = Pick<SpaceContext, 'studio' | 'space'>;

/** Runs `work` while no publish does, on the Space as it is by then. */
function betweenReleases<Caller extends InStudio, Result>(
  context: Caller,
  mode: 'shared' | 'exclusive',
  work: (context: Caller, targets: Target[]) => Promise<Result>,
): Promise<Result> {
  const { studio } = context;
  return studio.locks[mode](publishLock(context.space), async () => {
    const space = await studio.db.space.findUniqueOrThrow({ where: { id: context.space.id } });
    return work({ ...context, space }, await targetsOf(studio, space));
  });
}

async function change(
  { studio, space }: SpaceContext,
  target: Target,
  work: (store: Store) => Promise<void>,
): Promise<void> {
  try {
    const obstacle = await obstacleAt(studio, space, target);
    if (obstacle) throw new Error(Object.values(obstacle).join());
    await withStore(target, work);
  } catch (error) {
    throw new StudioError('PRECONDITION_FAILED', `${target.name}: ${messageOf(error)}`);
  }
}

export function readDrift(caller: InStudio): Promise<StoreDrift[]> {
  return betweenReleases(caller, 'shared', async (context, targets) => {
    const { model } = await snapshotAt(context.studio, context.space, context.space.head);
    const compare = async (target: Target): Promise<StoreDrift> => {
      const { name, kind } = target;
      const finding =
        (await obstacleAt(context.studio, context.space, target)) ??
        (await ask(target, (store) => store.drift(model)));
      return 'value' in finding
        ? { name, kind, drift: finding.value }
        : { name, kind, drift: [], ...finding };
    };
    return Promise.all(targets.map(compare));
  });
}

/** Makes a store's schema that of main again. */
export function repairStore(caller: SpaceContext, name: string): Promise<void> {
  return betweenReleases(caller, 'exclusive', async (context, targets) => {
    const { studio, space } = context;
    const target = targets.find((candidate) => candidate.name === name);
    if (!target) throw new StudioError('NOT_FOUND', `This Space has no store named \`${name}\`.`);
    const { model } = await snapshotOf(context);
    await studio.transaction((tx) =>
      recordAudit(tx, context, { action: 'store.repair', target: name }),
    );
    await studio.locks.exclusive(dataLock(space), () =>
      change(context, target, (store) => store.repair(model)),
    );
    await markStoresChanged(studio, space);
  });
}

/** Deletes for good what a release archived, after which it cannot be rolled back. */
export function purgeArchive(caller: SpaceContext, version: string): Promise<void> {
  return betweenReleases(caller, 'exclusive', async (context, targets) => {
    const { studio, space } = context;
    const { id } = await requireRelease(studio, space, version);
    const active = targets.filter(({ idle }) => !idle);
    for (const target of active) await change(context, target, (store) => store.ping());
    // Recorded first: a rollback must never count on an archive that is partly gone.
    await studio.transaction(async (tx) => {
      await tx.release.update({ where: { id }, data: { purgedAt: new Date() } });
      await recordAudit(tx, context, { action: 'release.purge', target: version });
    });
    for (const target of active) await change(context, target, (store) => store.purge(version));
  });
}

export async function retryPublish(context: SpaceContext): Promise<void> {
  const { studio, space } = context;
  const audit = { action: 'release.retry', target: space.version };
  await studio.transaction((tx) => recordAudit(tx, context, audit));
  await publishSpace(studio, space.id);
}

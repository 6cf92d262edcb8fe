import { diffModels } from '@/core/diff';
import { hasErrors } from '@/core/model';
import { planMigration, recordOperations } from '@/core/plan';
import type { Release } from '@/core/plan';
import { MAIN } from '@/core/repository';
import type { Branch } from '@/server/db';
import { repositoryOf } from '@/server/git';
import { messageOf, perStudio, RecentCache, requireGraph, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { requireBranch, snapshotAt } from '@/server/schemas';
import { migrateCopy } from '@/server/stores';
import { withLiveData } from './live-data';
import type { DataGraph } from './live-data';
import { sandboxLock } from './locks';
import { copySandbox, recordSandbox, sandboxGraphName } from './sandboxes';

/** No release has it. */
const SANDBOX_VERSION = '0.0.0';

const releasesOf = perStudio(() => new RecentCache<Release>(8));
const validCommitsOf = perStudio(() => new RecentCache<string>(200));

function releaseBetween(
  { studio, space }: SpaceContext,
  from: string,
  to: string,
): Promise<Release> {
  return releasesOf(studio).get(`${space.id}:${from}:${to}`, async () => {
    const before = (await snapshotAt(studio, space, from)).model;
    const after = (await snapshotAt(studio, space, to)).model;
    const diff = diffModels(before, after);
    return {
      before,
      after,
      migration: planMigration({ before, after, diff, version: SANDBOX_VERSION }),
    };
  });
}

function newestValidCommit(
  { studio, space }: SpaceContext,
  { head, base }: Branch,
): Promise<string> {
  return validCommitsOf(studio).get(`${space.id}:${head}`, async () => {
    for (const { id } of await repositoryOf(studio, space.id).log(head, (id) => id === base)) {
      if (!hasErrors((await snapshotAt(studio, space, id)).diagnostics)) return id;
    }
    return base;
  });
}

function effectOnRecords({ migration }: Release): string {
  return JSON.stringify(recordOperations(migration));
}

/** The way forward for a sandbox whose records are already as `target` would leave them. */
async function releaseInPlace(
  context: SpaceContext,
  { sandboxFrom, sandboxAt }: Branch,
  target: string,
): Promise<Release | undefined> {
  if (sandboxFrom === null || sandboxAt === null) return undefined;
  const wanted = await releaseBetween(context, sandboxFrom, target);
  if (sandboxAt === sandboxFrom) return wanted;
  const done = await releaseBetween(context, sandboxFrom, sandboxAt);
  const further = await releaseBetween(context, sandboxAt, target);
  if (effectOnRecords(done) !== effectOnRecords(wanted)) return undefined;
  const steps = further.migration.steps.filter(({ up }) => 'rule' in up);
  return { ...further, migration: { ...further.migration, steps } };
}

/**
 * A sandbox is always one migration away from main's data, as after a merge. Migrating commit by
 * commit would lose what one removes and the next puts back, and the trail of a renamed secret.
 */
async function bringUpToDate(context: SpaceContext, name: string): Promise<void> {
  const { studio, space } = context;
  const branch = await requireBranch(context, name);
  const target = await newestValidCommit(context, branch);
  if (branch.sandboxAt === target && branch.sandboxFrom !== null) return;
  const inPlace = await releaseInPlace(context, branch, target);
  const origin = inPlace ? branch.sandboxFrom! : await copySandbox(studio, space, branch);
  const release = inPlace ?? (await releaseBetween(context, origin, target));
  // Without an origin it is copied again, so a crash or a failure leaves nothing half done.
  await studio.db.branch.update({ where: { id: branch.id }, data: { sandboxFrom: null } });
  // The store resumes a version that it has seen, so each run has one of its own.
  const version = `${SANDBOX_VERSION}_${Date.now()}`;
  try {
    const graph = sandboxGraphName(space.storeKey, branch.id);
    await migrateCopy(requireGraph(studio), graph, {
      ...release,
      migration: { ...release.migration, version },
    });
  } catch (error) {
    const message = `The sandbox of \`${name}\` could not be migrated: ${messageOf(error)}`;
    throw new StudioError('PRECONDITION_FAILED', message);
  }
  await recordSandbox(studio, space, branch.id, { sandboxFrom: origin, sandboxAt: target });
}

/**
 * The published data, or a branch's sandbox under its newest schema without errors. No migration
 * starts while `work` runs, so keep it to one batch.
 */
export async function withData<Result>(
  context: SpaceContext,
  name: string | undefined,
  work: (data: DataGraph) => Promise<Result>,
): Promise<Result> {
  if (name === undefined || name === MAIN) return withLiveData(context, work);
  const { studio, space } = context;
  const connection = requireGraph(studio);
  for (;;) {
    const { id } = await requireBranch(context, name);
    const outcome = await studio.locks.shared(sandboxLock(id), async () => {
      const branch = await requireBranch(context, name);
      const target = await newestValidCommit(context, branch);
      if (branch.id !== id || branch.sandboxAt !== target || branch.sandboxFrom === null)
        return undefined;
      const snapshot = await snapshotAt(studio, space, target);
      const sandbox = await releaseBetween(context, branch.sandboxFrom, target);
      const graph = sandboxGraphName(space.storeKey, id);
      return { result: await work({ connection, graph, snapshot, sandbox }) };
    });
    if (outcome) return outcome.result;
    await studio.locks.exclusive(sandboxLock(id), () => bringUpToDate(context, name));
  }
}

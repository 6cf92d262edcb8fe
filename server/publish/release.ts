import { planMigration } from '@/core/plan';
import type { Release } from '@/core/plan';
import { FIRST_VERSION, nextVersion } from '@/core/release';
import type { Space, Tx } from '@/server/db';
import { mirrorRefs } from '@/server/git';
import { dataLock, publishLock } from '@/server/graphs';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import type { Change, Reading } from '@/server/schemas';
import { publishData, publishOthers } from './publish';
import { recordRelease, writeReleaseCommit } from './release-commit';
import type { ReleaseDraft } from './release-commit';
import { releaseFromNothing } from './stored-release';

export interface PreparedRelease extends ReleaseDraft {
  /** What else changes with it, in the same transaction. */
  record(tx: Tx): Promise<void>;
}

/** What the stores would get if this change were the Space's next release. */
export function planRelease(
  space: Space,
  { before, after, diff, classification }: Change,
): Release {
  const version = nextVersion(space.version, classification.bump);
  const models = { before: before.model, after: after.model };
  return { ...models, migration: planMigration({ ...models, diff, version }) };
}

export function firstRelease(after: Reading, version = FIRST_VERSION): ReleaseDraft {
  return {
    after,
    migration: releaseFromNothing(after.model, version).migration,
    changeClass: 'ADDITIVE',
    edits: [],
    title: 'First version',
    notes: [],
    parents: [],
    approvers: [],
  };
}

/**
 * Makes the Space's next release and publishes it, one at a time. `prepare` sees the newest main,
 * and no data is written from its start until the data graph is migrated. Once the release is
 * recorded nothing is thrown: a store that fails is in the journal, and is tried again.
 */
export function makeRelease(
  context: SpaceContext,
  prepare: (context: SpaceContext) => Promise<PreparedRelease>,
): Promise<string> {
  const { studio } = context;
  const { id } = context.space;
  const logFailure = (err: unknown): void => studio.log.error({ err }, 'A publish failed');

  async function releaseAndMigrate(): Promise<Space> {
    const current = await studio.db.space.findUnique({ where: { id } });
    if (!current) throw new StudioError('NOT_FOUND', 'The Space has been deleted.');
    const prepared = await prepare({ ...context, space: current });
    const commit = await writeReleaseCommit(context, current, prepared);
    const space = await studio.transaction(async (tx) => {
      await recordRelease(tx, context, { spaceId: id, commit }, prepared);
      await prepared.record(tx);
      return tx.space.findUniqueOrThrow({ where: { id } });
    });
    await mirrorRefs(studio, id);
    await publishData(studio, space).catch(logFailure);
    return space;
  }

  return studio.locks.exclusive(publishLock({ id }), async () => {
    const space = await studio.locks.exclusive(dataLock({ id }), releaseAndMigrate);
    await publishOthers(studio, space).catch(logFailure);
    return space.version;
  });
}

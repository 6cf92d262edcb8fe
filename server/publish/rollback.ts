import { reverseMigration, reverseRenames } from '@/core/plan';
import type { Release } from '@/core/plan';
import { nextVersion } from '@/core/release';
import { recordAudit } from '@/server/audit';
import type { Release as ReleaseRow } from '@/server/db';
import { publishLock } from '@/server/graphs';
import { notify } from '@/server/notifications';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { changeBetween, snapshotAt, snapshotOf } from '@/server/schemas';
import type { Change } from '@/server/schemas';
import { examineStores } from './examine';
import { makeRelease } from './release';
import type { PreparedRelease } from './release';
import { migrationOf, releasesOf } from './stored-release';
import { violationsFor } from './violations';
import type { StoreViolation } from './violations';

export interface RollbackPreview {
  undoes: string;
  /** The version whose schema comes back, and the new one that will hold it. */
  restores: string;
  version: string;
  /** Writes made since that the older schema cannot hold. They are archived. */
  losses: StoreViolation[];
  /** Stores that could not be asked. */
  unchecked: string[];
}

interface RollbackPlan extends RollbackPreview {
  change: Change;
  release: Release;
  undone: ReleaseRow;
}

/** The newest release, and the one whose schema the rollbacks since have brought back. */
export function undoableReleases(releases: ReleaseRow[]): ReleaseRow[] {
  const newest = releases.at(-1)!;
  let inEffect = newest;
  while (inEffect.undoes) {
    const { undoes } = inEffect;
    inEffect = releases[releases.findIndex(({ version }) => version === undoes) - 1]!;
  }
  return [...new Set([newest, inEffect])].filter(({ number }) => number > 1);
}

function chooseRelease(releases: ReleaseRow[], version: string | undefined): ReleaseRow {
  const undoable = undoableReleases(releases);
  const chosen = undoable.find((release) => !version || release.version === version);
  if (chosen && !chosen.purgedAt) return chosen;
  let message = 'There is nothing to roll back: this is the first version.';
  if (chosen) {
    message = `The archive of ${chosen.version} was purged, so its data cannot be restored. Change the schema by a proposal.`;
  } else if (undoable.length > 0) {
    message = `Only ${undoable.map((release) => release.version).join(' or ')} can be rolled back now: releases are undone newest first.`;
  }
  throw new StudioError('PRECONDITION_FAILED', message);
}

async function planRollback(context: SpaceContext, wanted?: string): Promise<RollbackPlan> {
  const { studio, space } = context;
  const releases = await releasesOf(studio, space);
  const undone = chooseRelease(releases, wanted);
  const restored = releases[undone.number - 2]!;
  const after = await snapshotAt(studio, space, restored.commit);
  const undoneMigration = await migrationOf(studio, undone);
  const renames = reverseRenames(undoneMigration.renames);
  const change = changeBetween(studio, await snapshotOf(context), after, renames);
  const version = nextVersion(space.version, change.classification.bump);
  const migration = reverseMigration(undoneMigration, version);
  const release = { before: change.before.model, after: after.model, migration };

  const reports = await examineStores(studio, space, release);
  const losses = await violationsFor(context, release, reports);
  const unchecked = reports.flatMap(({ store, rehearsal }) =>
    'error' in rehearsal ? `${store}: ${rehearsal.error}` : [],
  );
  const versions = { undoes: undone.version, restores: restored.version, version };
  return { ...versions, losses, unchecked, change, release, undone };
}

function previewOf({
  undoes,
  restores,
  version,
  losses,
  unchecked,
}: RollbackPlan): RollbackPreview {
  return { undoes, restores, version, losses, unchecked };
}

export function previewRollback(context: SpaceContext, version?: string): Promise<RollbackPreview> {
  const { studio, space } = context;
  return studio.locks.shared(publishLock(space), async () => {
    const current = await studio.db.space.findUniqueOrThrow({ where: { id: space.id } });
    return previewOf(await planRollback({ ...context, space: current }, version));
  });
}

function requireConfirmation(plan: RollbackPlan): void {
  const concerns = [...plan.losses.map(({ message }) => message), ...plan.unchecked];
  if (concerns.length === 0) return;
  const message = [
    `Version ${plan.restores} may not hold all that was written since. What it cannot is archived:`,
    ...concerns.map((concern) => `- ${concern}`),
    'Confirm to roll back (`--yes` on the command line).',
  ].join('\n');
  throw new StudioError('PRECONDITION_FAILED', message, { ...previewOf(plan) });
}

/** A rollback is a new release, so history is never rewritten and it can itself be rolled back. */
export async function rollBack(
  caller: SpaceContext,
  input: { reason: string; version?: string; confirm?: boolean },
): Promise<RollbackPreview> {
  // Two people who ask at once mean the same release. The second must not undo the first.
  const wanted = input.version ?? caller.space.version;
  let plan: RollbackPlan;
  await makeRelease(caller, async (context): Promise<PreparedRelease> => {
    plan = await planRollback(context, wanted);
    if (!input.confirm) requireConfirmation(plan);
    const { change, release, undone, undoes, restores, version } = plan;
    const title = `Roll back ${undoes}: ${input.reason}`;
    return {
      after: change.after,
      migration: release.migration,
      changeClass: change.classification.class,
      edits: change.classification.edits,
      title,
      notes: [`Restores the schema of ${restores}.`],
      parents: [context.space.head],
      approvers: [],
      async record(tx) {
        const details = { reason: input.reason, version, restores };
        await recordAudit(tx, context, { action: 'release.rollback', target: undoes, details });
        await notify(tx, {
          spaceId: context.space.id,
          recipients: [undone.author, ...undone.approvers].filter(
            (to) => to !== caller.actor.email,
          ),
          event: 'release.rolled_back',
          title,
          path: '/releases',
        });
      },
    };
  });
  return previewOf(plan!);
}

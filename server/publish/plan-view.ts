import { compiledChanges } from '@/core/actions';
import { migrationPath, printMigration } from '@/core/plan';
import type { Release } from '@/core/plan';
import { viewEdits } from '@/core/review';
import type { EditView } from '@/core/review';
import type { ChangeClass } from '@/core/policy';
import type { Script, StoreKind } from '@/core/targets';
import type { SpaceContext } from '@/server/platform';
import { changeBetween, snapshotAt } from '@/server/schemas';
import type { Snapshot } from '@/server/schemas';
import { loadRelease, requireRelease } from './stored-release';
import { targetsOf } from './targets';

export interface PlanView {
  stores: (Script & { name: string; kind: StoreKind })[];
  /** What the release adds to the repository, beside its version and changelog. */
  files: { path: string; text: string }[];
}

/** A dry run: what each of the Space's stores would be sent. */
export async function describePlan(
  { studio, space }: SpaceContext,
  release: Release,
): Promise<PlanView> {
  const { migration, before, after } = release;
  const templates = compiledChanges(before, after).flatMap(({ path, text }) =>
    text === null ? [] : { path, text },
  );
  return {
    stores: (await targetsOf(studio, space)).map(({ name, kind, script }) => ({
      name,
      kind,
      ...script(release),
    })),
    files: [
      ...templates,
      { path: migrationPath(migration.version), text: printMigration(migration) },
    ],
  };
}

export async function describeRelease(context: SpaceContext, version: string): Promise<PlanView> {
  const { studio, space } = context;
  return describePlan(
    context,
    await loadRelease(studio, await requireRelease(studio, space, version)),
  );
}

export async function compareVersions(
  { studio, space }: SpaceContext,
  versions: { from: string; to: string },
): Promise<{ class: ChangeClass; edits: EditView[] }> {
  const read = async (version: string): Promise<Snapshot> =>
    snapshotAt(studio, space, (await requireRelease(studio, space, version)).commit);
  const { classification } = changeBetween(
    studio,
    await read(versions.from),
    await read(versions.to),
  );
  return { class: classification.class, edits: viewEdits(classification.edits, new Map()) };
}

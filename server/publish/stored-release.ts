import { diffModels } from '@/core/diff';
import type { Model } from '@/core/model';
import { emptyModel, migrationPath, parseMigration, planMigration } from '@/core/plan';
import type { Migration, Release } from '@/core/plan';
import type { Release as ReleaseRow, Space } from '@/server/db';
import { repositoryOf } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';

/** Oldest first. */
export function releasesOf(studio: Studio, space: Space): Promise<ReleaseRow[]> {
  return studio.db.release.findMany({ where: { spaceId: space.id }, orderBy: { number: 'asc' } });
}

export async function requireRelease(
  studio: Studio,
  space: Space,
  version: string,
): Promise<ReleaseRow> {
  const release = await studio.db.release.findUnique({
    where: { spaceId_version: { spaceId: space.id, version } },
  });
  if (release) return release;
  throw new StudioError('NOT_FOUND', `\`${space.name}\` has no version ${version}.`);
}

export function previousRelease(studio: Studio, row: ReleaseRow): Promise<ReleaseRow | null> {
  return studio.db.release.findUnique({
    where: { spaceId_number: { spaceId: row.spaceId, number: row.number - 1 } },
  });
}

export async function modelOf(studio: Studio, row: ReleaseRow): Promise<Model> {
  return (await snapshotAt(studio, { id: row.spaceId }, row.commit)).model;
}

export async function migrationTextOf(studio: Studio, row: ReleaseRow): Promise<string> {
  const file = migrationPath(row.version);
  const text = await repositoryOf(studio, row.spaceId).readText(row.commit, file);
  if (text === undefined) throw new Error(`${file} is missing from commit ${row.commit}.`);
  return text;
}

export async function migrationOf(studio: Studio, row: ReleaseRow): Promise<Migration> {
  return parseMigration(await migrationTextOf(studio, row));
}

/** What brings a store that has nothing straight to this model. */
export function releaseFromNothing(after: Model, version: string): Release {
  const before = emptyModel();
  const migration = planMigration({ before, after, diff: diffModels(before, after), version });
  return { before, after, migration };
}

export async function loadRelease(studio: Studio, row: ReleaseRow): Promise<Release> {
  const previous = await previousRelease(studio, row);
  return {
    before: previous ? await modelOf(studio, previous) : emptyModel(),
    after: await modelOf(studio, row),
    migration: await migrationOf(studio, row),
  };
}

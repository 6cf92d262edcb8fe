import { statedChecksum } from '@/core/plan';
import type { Release as ReleaseRow } from '@/server/db';
import type { Studio } from '@/server/platform';
import type { HistoryEntry, Store } from '@/server/stores';
import { isApplied, JournalEntry, throttled } from './journal';
import { loadRelease, migrationTextOf, modelOf, releaseFromNothing } from './stored-release';
import { withStore } from './targets';
import type { Target } from './targets';

async function requireOwnHistory(
  studio: Studio,
  releases: ReleaseRow[],
  history: HistoryEntry[],
): Promise<void> {
  const advice = 'It belongs to another Space, or to a newer copy of this one.';
  const byVersion = new Map(releases.map((release) => [release.version, release]));
  const foreign = history.find(({ version }) => !byVersion.has(version));
  if (foreign)
    throw new Error(`The store has a version ${foreign.version} that this Space lacks. ${advice}`);

  const last = history.at(-1);
  const release = last && byVersion.get(last.version)!;
  // A store that joined later began with a migration of its own, which is in no file.
  if (!release || (history.length === 1 && release.number > 1)) return;
  if (last.checksum !== statedChecksum(await migrationTextOf(studio, release))) {
    throw new Error(`The store's version ${last.version} is not this Space's. ${advice}`);
  }
}

/** Returns whether all is applied. What the store's own history says counts, not the journal. */
async function applyMissing(
  studio: Studio,
  releases: ReleaseRow[],
  target: Target,
  store: Store,
): Promise<boolean> {
  const history = await store.history();
  await requireOwnHistory(studio, releases, history);
  // A new store starts at the newest version: it has no older data to migrate.
  const first = releases.find(({ version }) => version === history[0]?.version) ?? releases.at(-1)!;
  const last = releases.find(({ version }) => version === history.at(-1)?.version) ?? first;

  const missing = releases.filter(({ number }) => number >= last.number);
  for (const [index, row] of missing.entries()) {
    const entry = new JournalEntry(studio, row, target.id);
    const state = history.find(({ version }) => version === row.version)?.state;
    if (state === 'applied' || state === 'rolled-back') {
      if (!(await isApplied(studio, row, target.id))) await entry.applied();
      continue;
    }
    try {
      await entry.started();
      const release =
        row === first && row.number > 1
          ? releaseFromNothing(await modelOf(studio, row), row.version)
          : await loadRelease(studio, row);
      const onProgress = throttled((progress) => entry.progressed(progress));
      await store.apply(release, { onProgress, signal: studio.stopping });
      await entry.applied();
    } catch (error) {
      if (studio.stopping.aborted) return false;
      await entry.failed(error);
      // The way out of a migration that cannot succeed is the rollback that follows it.
      if (missing[index + 1]?.undoes !== row.version) return false;
      // Without a record of how far it got, the rollback would undo what was never done.
      if (!(await store.history()).some(({ version }) => version === row.version)) return false;
    }
  }
  return true;
}

/** Brings one store to the newest release. A failure goes into the journal and is not thrown. */
export async function catchUp(
  studio: Studio,
  releases: ReleaseRow[],
  target: Target,
): Promise<boolean> {
  const newest = releases.at(-1)!;
  if (target.idle || (await isApplied(studio, newest, target.id))) return true;
  try {
    return await withStore(target, (store) => applyMissing(studio, releases, target, store));
  } catch (error) {
    if (!studio.stopping.aborted) await new JournalEntry(studio, newest, target.id).failed(error);
    return false;
  }
}

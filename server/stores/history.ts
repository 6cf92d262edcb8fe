/** The rules of a store's history, wherever it keeps it. */
import { migrationChecksum } from '@/core/plan';
import type { Migration } from '@/core/plan';
import { messageOf, StoreError } from './errors';
import type { HistoryEntry } from './store';

export interface Ledger {
  /** Oldest first. */
  read(): Promise<HistoryEntry[]>;
  /** Replaces the entry of that version, or adds it. */
  write(entry: HistoryEntry): Promise<void>;
}

export function isFinished({ state }: HistoryEntry): boolean {
  return state === 'applied' || state === 'rolled-back';
}

/** Does `work` unless the migration is applied already, and records how it ended. */
export async function applyOnce(
  ledger: Ledger,
  migration: Migration,
  work: () => Promise<void>,
): Promise<void> {
  const { version, undoes } = migration;
  const checksum = migrationChecksum(migration);
  const history = await ledger.read();
  const earlier = history.find((entry) => entry.version === version);
  if (earlier && earlier.checksum !== checksum) {
    throw new StoreError(
      'refused',
      `This store has run another migration as version ${version}: the checksums differ.`,
    );
  }
  if (earlier && isFinished(earlier)) return;
  const unfinished = history.find(
    (entry) => !isFinished(entry) && ![version, undoes].includes(entry.version),
  );
  if (unfinished) {
    throw new StoreError(
      'refused',
      `Version ${unfinished.version} is half applied here. Retry it or roll it back first.`,
    );
  }

  const started = { version, checksum, startedAt: earlier?.startedAt ?? new Date().toISOString() };
  await ledger.write({ ...started, state: 'running' });
  try {
    await work();
  } catch (error) {
    const failed = { ...started, finishedAt: new Date().toISOString(), error: messageOf(error) };
    // A store that has gone away cannot take the note, and its first error is the one to tell.
    await ledger.write({ ...failed, state: 'failed' }).catch(() => undefined);
    throw error;
  }
  const undone = history.find((entry) => entry.version === undoes);
  if (undone) await ledger.write({ ...undone, state: 'rolled-back' });
  await ledger.write({ ...started, state: 'applied', finishedAt: new Date().toISOString() });
}

/** Deletes a version's archive by `work`, unless an unfinished migration still needs it. */
export async function purgeOnce(
  ledger: Ledger,
  version: string,
  work: () => Promise<void>,
): Promise<void> {
  const history = await ledger.read();
  const unfinished = history.find((entry) => !isFinished(entry));
  if (unfinished) {
    throw new StoreError(
      'refused',
      `Nothing can be purged while version ${unfinished.version} is half applied.`,
    );
  }
  const entry = history.find((other) => other.version === version);
  if (!entry) return;
  // Noted first: an archive that is partly gone must not pass for a whole one.
  await ledger.write({ ...entry, purged: true });
  await work();
}

import { unannouncedBreaks } from '@/core/health';
import type { ReleaseFacts } from '@/core/health';
import type { Release, Space } from '@/server/db';
import type { Studio } from '@/server/platform';
import { changeBetween, snapshotAt } from '@/server/schemas';

async function examine(
  studio: Studio,
  space: Space,
  [previous, release]: [Release, Release],
): Promise<ReleaseFacts> {
  const { id: releaseId, version, changeClass, commit, createdAt } = release;
  const edits = await studio.db.releaseEdit.findMany({
    where: { releaseId },
    select: { elements: true },
  });
  const elements = [...new Set(edits.flatMap((edit) => edit.elements))];
  if (changeClass !== 'BREAKING') return { version, elements, unannounced: [] };
  const before = await snapshotAt(studio, space, previous.commit);
  const { classification } = changeBetween(studio, before, await snapshotAt(studio, space, commit));
  const unannounced = unannouncedBreaks(before.model, classification.edits, createdAt);
  return { version, elements, unannounced };
}

/** A release never changes, so one that is `known` from the last run is not examined again. */
export async function releaseFacts(
  studio: Studio,
  space: Space,
  since: Date,
  known: readonly ReleaseFacts[],
): Promise<ReleaseFacts[]> {
  const all = await studio.db.release.findMany({
    where: { spaceId: space.id },
    orderBy: { number: 'asc' },
  });
  const facts: ReleaseFacts[] = [];
  for (const [index, release] of all.entries()) {
    const previous = all[index - 1];
    if (!previous || release.undoes || release.createdAt < since) continue;
    const examined =
      known.find(({ version }) => version === release.version) ??
      (await examine(studio, space, [previous, release]));
    const undoneBy = all.find(({ undoes }) => undoes === release.version)?.version;
    facts.push({ ...examined, undoneBy });
  }
  return facts;
}

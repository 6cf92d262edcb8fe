import { gateDemands } from '@/core/impact';
import type { SchemaCounts } from '@/core/model';
import type { ChangeClass, GateInput } from '@/core/policy';
import { toJson } from '@/server/db';
import type { Space } from '@/server/db';
import { announce, perStudio, RecentCache } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import { assess, commitsOf, digestOf } from './assessment';
import type { FullProposal } from './find';

/** Enough of an assessment to list a proposal and to ask the gate, without reading a schema. */
export interface Summary {
  class: ChangeClass;
  editCount: number;
  isSound: boolean;
  /** The digest of its fingerprints. An approval stands while this is what it saw. */
  meaning: string;
  demands: Pick<GateInput, 'settings' | 'edits' | 'consumers' | 'changedFiles'>;
}

type StoredSummary = Summary & { commits: string };

export async function summarise(
  studio: Studio,
  space: Space,
  proposal: FullProposal,
): Promise<Summary> {
  const { change, impact, changedFiles, fingerprints, isSound } = await assess(
    studio,
    space,
    proposal,
  );
  const { classification, diff } = change;
  const main = await snapshotAt(studio, space, commitsOf(space, proposal)[0]!);
  const { tier, approvals } = main.schema.settings;
  return {
    class: classification.class,
    editCount: classification.edits.length,
    isSound,
    meaning: digestOf(fingerprints),
    demands: {
      ...gateDemands(main.model, diff, classification, impact),
      settings: { tier, approvals },
      changedFiles,
    },
  };
}

/** A merge never relies on it. */
export async function storedSummary(
  studio: Studio,
  space: Space,
  proposal: FullProposal,
): Promise<Summary> {
  const commits = commitsOf(space, proposal).join();
  const stored = proposal.summary as unknown as StoredSummary | null;
  if (stored?.commits === commits) return stored;
  const summary = await summarise(studio, space, proposal);
  await studio.db.proposal.updateMany({
    where: { id: proposal.id, updatedAt: proposal.updatedAt },
    data: { summary: toJson({ ...summary, commits }), updatedAt: proposal.updatedAt },
  });
  return summary;
}

/** With more types, a merge leaves the other proposals seconds of work. */
const LARGE_SPACE = 500;

const renewalsOf = perStudio(() => new RecentCache<void>(200));

/** In a large Space, a list shows what was last known while the new summary is worked out. */
export async function listedSummary(
  studio: Studio,
  space: Space,
  proposal: FullProposal,
): Promise<Summary> {
  const stored = proposal.summary as unknown as StoredSummary | null;
  const { objectTypes } = space.counts as unknown as SchemaCounts;
  if (!stored || objectTypes < LARGE_SPACE) return storedSummary(studio, space, proposal);
  const commits = commitsOf(space, proposal).join();
  if (stored.commits === commits) return stored;
  const renew = async (): Promise<void> => {
    await studio.locks.exclusive(`summaries:${space.id}`, () =>
      storedSummary(studio, space, proposal),
    );
    await studio.transaction(async (tx) =>
      announce(tx, { topic: 'proposal.summary', spaceId: space.id }),
    );
  };
  renewalsOf(studio)
    .get(`${proposal.id} ${commits} ${+proposal.updatedAt}`, renew)
    .catch((err: unknown) => studio.log.warn({ err }, 'A summary was not renewed'));
  return stored;
}

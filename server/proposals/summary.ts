import { gateDemands } from '@/core/impact';
import type { ChangeClass, GateInput } from '@/core/policy';
import { toJson } from '@/server/db';
import type { Space } from '@/server/db';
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

/** For lists. A merge never relies on it. */
export async function storedSummary(
  studio: Studio,
  space: Space,
  proposal: FullProposal,
): Promise<Summary> {
  const commits = commitsOf(space, proposal).join();
  const stored = proposal.summary as unknown as (Summary & { commits: string }) | null;
  if (stored?.commits === commits) return stored;
  const summary = await summarise(studio, space, proposal);
  await studio.db.proposal.updateMany({
    where: { id: proposal.id, updatedAt: proposal.updatedAt },
    data: { summary: toJson({ ...summary, commits }), updatedAt: proposal.updatedAt },
  });
  return summary;
}

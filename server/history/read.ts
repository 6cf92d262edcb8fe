import type { ChangeClass } from '@/core/policy';
import type { Release, ReleaseEdit } from '@/server/db';
import type { SpaceContext } from '@/server/platform';

export interface HistoryEntry {
  version: string;
  at: Date;
  title: string;
  /** The proposal's description. */
  reason: string;
  author: string;
  approvers: string[];
  proposal: number | null;
  /** `member` is the property or role under today's name. Empty for the Space's first version. */
  edits: { summary: string; class: ChangeClass; member: string | null }[];
}

type Row = ReleaseEdit & { release: Release };

/** Newest first, under each name that the element has had. */
async function editsOf(context: SpaceContext, name: string, before?: number): Promise<Row[]> {
  const rows = await context.studio.db.releaseEdit.findMany({
    where: {
      elements: { has: name },
      release: { spaceId: context.space.id, number: { lt: before } },
    },
    include: { release: true },
    orderBy: [{ release: { number: 'desc' } }, { id: 'asc' }],
  });
  const renaming = rows.find(
    ({ kind, elements }) => kind === 'element_renamed' && elements[0] === name,
  );
  if (!renaming) return rows;
  const { number } = renaming.release;
  const since = rows.filter(({ release }) => release.number >= number);
  return [...since, ...(await editsOf(context, renaming.formerName!, number))];
}

/** Who changed an element or its members, when, in which proposal and why. Newest first. */
export async function readHistory(context: SpaceContext, name: string): Promise<HistoryEntry[]> {
  const { db } = context.studio;
  const spaceId = context.space.id;
  const rows = await editsOf(context, name);
  const releases = new Map(rows.map(({ release }) => [release.id, release]));
  if (rows.findLast(({ kind }) => kind === 'element_added')?.release.undoes !== null) {
    const first = await db.release.findFirstOrThrow({ where: { spaceId, number: 1 } });
    releases.set(first.id, first);
  }
  const numbers = [...releases.values()].flatMap(({ proposalNumber }) => proposalNumber ?? []);
  const proposals = await db.proposal.findMany({
    where: { spaceId, number: { in: numbers } },
    include: { author: true },
  });

  const todaysNames = new Map<string, string>();
  return [...releases.values()].map(
    ({ id, version, createdAt, title, author, approvers, proposalNumber }) => {
      const proposal = proposals.find(({ number }) => number === proposalNumber);
      const own = rows.filter(({ releaseId }) => releaseId === id);
      const edits = own.map(({ summary, changeClass, member }) => ({
        summary,
        class: changeClass as ChangeClass,
        member: member && (todaysNames.get(member) ?? member),
      }));
      own.forEach(({ formerName }, index) => {
        const { member } = edits[index]!;
        if (formerName && member) todaysNames.set(formerName, member);
      });
      const reason = proposal?.description ?? '';
      return {
        version,
        at: createdAt,
        title,
        reason,
        author: proposal?.author.name ?? author,
        approvers,
        proposal: proposalNumber,
        edits,
      };
    },
  );
}

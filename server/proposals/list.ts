import type { ChangeClass } from '@/core/policy';
import type { ProposalStatus, Space } from '@/server/db';
import type { Person } from '@/server/git';
import type { Context, SpaceContext } from '@/server/platform';
import { readableSpaces } from '@/server/policy';
import { WITH_REVIEWS } from './find';
import type { FullProposal } from './find';
import { membersOf, Panel, stateOf } from './panel';
import type { ProposalState } from './panel';
import { listedSummary } from './summary';

export const PROPOSAL_FILTERS = ['open', 'merged', 'closed', 'all'] as const;
export type ProposalFilter = (typeof PROPOSAL_FILTERS)[number];

const STATUSES: Record<ProposalFilter, ProposalStatus[] | undefined> = {
  open: ['draft', 'open'],
  merged: ['merged'],
  closed: ['closed', 'rejected'],
  all: undefined,
};

export interface ProposalItem extends Pick<
  FullProposal,
  'number' | 'title' | 'version' | 'createdAt' | 'updatedAt'
> {
  space: string;
  state: ProposalState;
  class: ChangeClass;
  editCount: number;
  /** It merges into a valid schema. */
  isSound: boolean;
  author: Person;
  branch: string;
  missing: string[];
  waitsForMe: boolean;
}

/** Newest first. */
export async function listProposals(
  { studio, actor, space }: SpaceContext,
  filter: ProposalFilter,
): Promise<ProposalItem[]> {
  const proposals = await studio.db.proposal.findMany({
    where: { spaceId: space.id, status: { in: STATUSES[filter] } },
    include: WITH_REVIEWS,
    orderBy: { number: 'desc' },
  });
  if (proposals.length === 0) return [];
  const members = await membersOf(studio, space);

  const items: ProposalItem[] = [];
  for (const proposal of proposals) {
    const { number, title, version, createdAt, updatedAt, author, branch, status } = proposal;
    const summary = await listedSummary(studio, space, proposal);
    const panel = new Panel(studio, proposal, summary, members);
    const isOpen = status === 'open';
    const isWithAuthor = panel.objections.some(
      ({ reviewerId, head }) => reviewerId === actor.id && head === branch.head,
    );
    items.push({
      space: space.name,
      number,
      title,
      version,
      createdAt,
      updatedAt,
      state: stateOf(proposal, panel),
      class: summary.class,
      editCount: summary.editCount,
      isSound: summary.isSound,
      author,
      branch: branch.name,
      missing: isOpen
        ? panel.decide().seats.flatMap((seat) => (seat.filledBy ? [] : seat.label))
        : [],
      waitsForMe: isOpen && !isWithAuthor && panel.awaited([actor.email]).length > 0,
    });
  }
  return items;
}

export interface Inbox {
  toReview: ProposalItem[];
  mine: ProposalItem[];
  /** The caller's branches that have no proposal yet. */
  branches: { space: string; name: string; updatedAt: Date }[];
}

export async function readInbox(context: Context): Promise<Inbox> {
  const { studio, actor } = context;
  const spaces: Space[] = (await readableSpaces(context)).filter(({ archivedAt }) => !archivedAt);
  const items: ProposalItem[] = [];
  for (const space of spaces) items.push(...(await listProposals({ ...context, space }, 'open')));
  const branches = await studio.db.branch.findMany({
    where: {
      spaceId: { in: spaces.map(({ id }) => id) },
      liveName: { not: null },
      proposal: null,
      OR: [{ createdById: actor.id }, { committers: { has: actor.email } }],
    },
    include: { space: true },
    orderBy: { updatedAt: 'desc' },
  });
  return {
    toReview: items
      .filter(({ waitsForMe }) => waitsForMe)
      .sort((a, b) => +a.createdAt - +b.createdAt),
    mine: items.filter(({ author }) => author.email === actor.email),
    branches: branches.map(({ space, name, updatedAt }) => ({
      space: space.name,
      name,
      updatedAt,
    })),
  };
}

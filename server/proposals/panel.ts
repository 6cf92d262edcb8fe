import type { GateDecision, GateInput, Grant, SpaceRole } from '@/core/policy';
import type { Space } from '@/server/db';
import type { Studio } from '@/server/platform';
import { CLEARANCE } from '@/server/policy';
import { digestOf } from './assessment';
import type { FullProposal } from './find';
import type { Summary } from './summary';

export type Review = FullProposal['reviews'][number];

/** Email → grants, for each active account that can open the Space. */
export type Members = Map<string, Grant[]>;

export async function membersOf(studio: Studio, space: Space): Promise<Members> {
  const inSpace = { spaceId: space.id, role: { not: CLEARANCE } };
  const hasAccess = { OR: [{ isAdmin: true }, { grants: { some: inSpace } }] };
  const users = await studio.remember(`members ${space.id} ${space.visibility}`, () =>
    studio.db.user.findMany({
      where: {
        disabledAt: null,
        // The sample's accounts cannot sign in, but their approvals there count.
        isSample: space.isSample ? undefined : false,
        ...(space.visibility === 'private' && hasAccess),
      },
      select: { email: true, grants: { where: inSpace, select: { role: true, path: true } } },
    }),
  );
  return new Map(
    users.map(({ email, grants }) => [email, grants as { role: SpaceRole; path: string }[]]),
  );
}

/** Each reviewer's last word, unless it was dismissed. */
export function standingReviews({ reviews }: FullProposal): Review[] {
  const latest = new Map(reviews.map((review) => [review.reviewerId, review]));
  return [...latest.values()].filter(({ dismissedAt }) => !dismissedAt);
}

function filledSeats({ seats }: GateDecision): number {
  return seats.filter(({ filledBy }) => filledBy).length;
}

/** Puts a proposal's reviews, and the grants as they are now, before the gate. */
export class Panel {
  /** Approvals that have not lapsed. */
  readonly approvals: Review[];
  readonly objections: Review[];

  constructor(
    private readonly studio: Studio,
    private readonly proposal: FullProposal,
    private readonly summary: Summary,
    private readonly members: Members,
  ) {
    const reviews = standingReviews(proposal).filter(({ reviewer }) => members.has(reviewer.email));
    this.objections = reviews.filter(({ verdict }) => verdict !== 'approved');
    this.approvals = reviews.filter(
      ({ verdict, fingerprints }) =>
        verdict === 'approved' && digestOf(fingerprints) === summary.meaning,
    );
  }

  decide(checks: GateInput['checks'] = [], confirmed = false): GateDecision {
    return this.ask(this.approvers(), checks, confirmed);
  }

  /** Whether some seat is theirs to fill, be it filled or not. */
  hasSeatFor(email: string): boolean {
    return filledSeats(this.ask([email])) > 0;
  }

  /** Those of the candidates whose approval would fill a seat that is still empty. */
  awaited(candidates: Iterable<string> = this.members.keys()): string[] {
    const approvers = this.approvers();
    const decision = this.ask(approvers);
    const filled = filledSeats(decision);
    if (filled === decision.seats.length) return [];
    return [...candidates].filter(
      (email) =>
        !approvers.includes(email) && filledSeats(this.ask([...approvers, email])) > filled,
    );
  }

  private approvers(): string[] {
    return this.approvals.map(({ reviewer }) => reviewer.email);
  }

  private ask(
    approvers: string[],
    checks: GateInput['checks'] = [],
    confirmed = false,
  ): GateDecision {
    const { demands } = this.summary;
    const named = [
      ...demands.edits.map(({ steward }) => steward),
      ...demands.consumers.map(({ owner }) => owner),
    ];
    const people = new Set(named.flatMap((email) => email?.toLowerCase() ?? []));
    return this.studio.policy.gate({
      ...demands,
      committers: this.proposal.branch.committers,
      approvals: approvers.map((email) => ({ email, grants: this.members.get(email) ?? [] })),
      changeRequests: this.objections.map(({ reviewer }) => reviewer.email),
      absent: [...people].filter((email) => !this.members.has(email)),
      checks,
      confirmed,
    });
  }
}

export type ProposalState = 'DRAFT' | 'IN_REVIEW' | 'APPROVED' | 'MERGED' | 'REJECTED' | 'CLOSED';

export function stateOf({ status }: FullProposal, panel: Panel): ProposalState {
  if (status !== 'open') return status.toUpperCase() as ProposalState;
  return panel.approvals.length > 0 && panel.decide([], true).allowed ? 'APPROVED' : 'IN_REVIEW';
}

import { formatPath } from '@/core/diff';
import { observedUse } from '@/core/impact';
import type { ObservedUse } from '@/core/impact';
import type { ChangeClass, Decision, GateDecision } from '@/core/policy';
import { nextVersion } from '@/core/release';
import { viewEdits } from '@/core/review';
import type { EditView } from '@/core/review';
import type { Verdict } from '@/server/db';
import type { Person } from '@/server/git';
import type { SpaceContext } from '@/server/platform';
import { accessOf } from '@/server/policy';
import { planRelease, violationsFor } from '@/server/publish';
import type { StoreViolation } from '@/server/publish';
import { usageOf } from '@/server/usage';
import { assess, digestOf } from './assessment';
import type { Assessment } from './assessment';
import { runChecks } from './checks';
import type { Check } from './checks';
import { convene } from './convene';
import { isLive, requireProposal } from './find';
import type { FullProposal } from './find';
import { movesOpenTo } from './lifecycle';
import type { Move } from './lifecycle';
import type { Outcome } from './merge';
import { standingReviews, stateOf } from './panel';
import type { Panel, ProposalState } from './panel';
import { lastRehearsal, rehearseNewest } from './rehearsals';
import { reviewRights } from './reviews';

type Judgement = Pick<Outcome, 'gate' | 'checks' | 'violations'>;

export interface ProposalView extends Pick<
  FullProposal,
  'number' | 'title' | 'description' | 'createdAt' | 'closedAt'
> {
  state: ProposalState;
  author: Person;
  branch: string;
  head: string;
  isBehind: boolean;
  conflicts: number;
  class: ChangeClass;
  /** The version that it became. */
  version: string | null;
  nextVersion: string;
  /** Send it back as `seen`, so that a review or a merge is of what was shown. */
  meaning: string;
  edits: (EditView & { usage: ObservedUse[] })[];
  renameSuggestions: { path: string; from: string; fingerprints: string[] }[];
  checks: Check[];
  violations: StoreViolation[];
  /** Whose approval it still needs. */
  missing: string[];
  /** As if the merge were confirmed. */
  gate: GateDecision;
  reviews: { reviewer: Person; verdict: Verdict; hasLapsed: boolean; createdAt: Date }[];
  /** Null for someone who has not reviewed it. */
  sinceMyReview: { added: string[]; dropped: number } | null;
  can: Record<Verdict | 'merge', Decision> & { edit: boolean; commit: boolean; moves: Move[] };
}

async function judge(
  context: SpaceContext,
  proposal: FullProposal,
  assessment: Assessment,
  panel: Panel,
): Promise<Judgement> {
  if (proposal.outcome) return proposal.outcome as unknown as Outcome;
  if (!isLive(proposal)) return { gate: panel.decide([], true), checks: [], violations: [] };
  const { studio, space } = context;
  const rehearsed = await lastRehearsal(studio, space, proposal, assessment);
  const checks = await runChecks({ context, assessment, rehearsed });
  const { reports = [] } = rehearsed;
  const hasViolations = reports.some(
    ({ rehearsal }) => 'value' in rehearsal && rehearsal.value.violations.length > 0,
  );
  const violations = hasViolations
    ? await violationsFor(context, planRelease(space, assessment.change), reports)
    : [];
  return { gate: panel.decide(checks, true), checks, violations };
}

function sinceReview(seen: string[] | undefined, now: string[]): ProposalView['sinceMyReview'] {
  if (!seen) return null;
  const known = new Set(seen);
  const added = now.filter((fingerprint) => !known.has(fingerprint));
  return { added, dropped: known.size - (now.length - added.length) };
}

async function rightsOn(
  context: SpaceContext,
  proposal: FullProposal,
  panel: Panel,
): Promise<ProposalView['can']> {
  const decide = await accessOf(context);
  const edit = decide(
    proposal.authorId === context.actor.id ? 'branch.write' : 'branch.manage',
  ).allowed;
  return {
    ...(await reviewRights(context, proposal, panel)),
    merge: decide('proposal.merge'),
    edit,
    commit: isLive(proposal) && decide('branch.write').allowed,
    moves: edit ? movesOpenTo(proposal) : [],
  };
}

export async function viewProposal(context: SpaceContext, number: number): Promise<ProposalView> {
  const { studio, space, actor } = context;
  const proposal = await requireProposal(context, number);
  const { title, description, createdAt, closedAt, author, branch, version, reviews } = proposal;
  const assessment = await assess(studio, space, proposal);
  const { change, impact, conflicts, fingerprints } = assessment;
  const panel = await convene(context, proposal);
  const { gate, checks, violations } = await judge(context, proposal, assessment, panel);
  const counts = isLive(proposal) ? await usageOf(studio, space.id) : [];
  const usage = observedUse(change.before.model, change.diff, counts);
  const meaning = digestOf(fingerprints);
  const mine = reviews.findLast(({ reviewerId }) => reviewerId === actor.id);

  return {
    number,
    title,
    description,
    createdAt,
    closedAt,
    state: stateOf(proposal, panel),
    author,
    branch: branch.name,
    head: branch.head,
    isBehind: isLive(proposal) && branch.base !== space.head,
    conflicts: conflicts.length,
    class: change.classification.class,
    version,
    nextVersion: version ?? nextVersion(space.version, change.classification.bump),
    meaning,
    edits: viewEdits(change.classification.edits, impact).map((edit) => ({
      ...edit,
      usage: usage.get(edit.fingerprint) ?? [],
    })),
    renameSuggestions: change.diff.renameSuggestions.map(({ path, from, fingerprints: pair }) => ({
      path: formatPath(path),
      from,
      fingerprints: pair,
    })),
    checks,
    violations,
    missing: gate.seats.flatMap(({ label, filledBy }) => (filledBy ? [] : label)),
    gate,
    reviews: standingReviews(proposal).map((review) => ({
      reviewer: review.reviewer,
      verdict: review.verdict,
      hasLapsed: review.verdict === 'approved' && digestOf(review.fingerprints) !== meaning,
      createdAt: review.createdAt,
    })),
    sinceMyReview: sinceReview(mine?.fingerprints, fingerprints),
    can: await rightsOn(context, proposal, panel),
  };
}

/** Asks the stores anew, waits for them, and gives the proposal as it then stands. */
export async function recheckProposal(
  context: SpaceContext,
  number: number,
): Promise<ProposalView> {
  const { studio } = context;
  await rehearseNewest(studio, await requireProposal(context, number), new Date());
  const space = await studio.db.space.findUniqueOrThrow({ where: { id: context.space.id } });
  return viewProposal({ ...context, space }, number);
}

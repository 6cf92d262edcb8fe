import type { GateDecision } from '@/core/policy';
import { toJson } from '@/server/db';
import type { Tx } from '@/server/db';
import { settleSandbox } from '@/server/graphs';
import { letRequestsIn, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { makeRelease, planRelease, violationsFor } from '@/server/publish';
import type { PreparedRelease, StoreViolation } from '@/server/publish';
import { assess, digestOf } from './assessment';
import { runChecks } from './checks';
import type { Check } from './checks';
import { convene } from './convene';
import { changedMeanwhile, requireOpen, requireProposal } from './find';
import type { FullProposal } from './find';
import { setStatus } from './lifecycle';
import { participantsOf, recordHappening } from './record';
import { rehearse } from './rehearsals';

export interface MergeRequest {
  number: number;
  confirm?: boolean;
  /** The `meaning` that the caller was shown. */
  seen?: string;
}

/** The review as it stood at the merge. */
export interface Outcome {
  main: string;
  commit: string;
  gate: GateDecision;
  checks: Check[];
  violations: StoreViolation[];
}

const FINDINGS_IN_REFUSAL = 5;

function requireAllowed({ number }: FullProposal, gate: GateDecision, checks: Check[]): void {
  if (gate.allowed) return;
  const failed = checks.filter(({ status }) => status === 'failed' || status === 'error');
  const message = [
    `Proposal ${number} cannot be merged yet.`,
    ...gate.refusals.map(({ rule, message }) => `${message} (${rule})`),
    ...failed.flatMap(({ name, summary, findings }) => [
      `${name}: ${summary}`,
      ...findings.slice(0, FINDINGS_IN_REFUSAL).map((finding) => `  ${finding.message}`),
    ]),
  ].join('\n');
  const missing = gate.seats.flatMap(({ label, filledBy }) => (filledBy ? [] : label));
  throw new StudioError('PRECONDITION_FAILED', message, {
    refusals: gate.refusals,
    missing,
    checks,
  });
}

async function requireMergeable(
  context: SpaceContext,
  { number, seen }: MergeRequest,
): Promise<FullProposal> {
  const proposal = await requireProposal(context, number);
  requireOpen(proposal);
  const { changedFiles, fingerprints } = await assess(context.studio, context.space, proposal);
  if (seen && seen !== digestOf(fingerprints)) throw changedMeanwhile(proposal);
  if (changedFiles.length === 0) {
    const message = `Proposal ${number} changes nothing on main, so there is nothing to merge. Close it.`;
    throw new StudioError('PRECONDITION_FAILED', message);
  }
  return proposal;
}

async function recordMerge(
  tx: Tx,
  context: SpaceContext,
  proposal: FullProposal,
  review: Omit<Outcome, 'main' | 'commit'>,
): Promise<void> {
  const { id, branch, reviews } = proposal;
  await setStatus(tx, proposal, 'merged');
  const retired = await tx.branch.updateMany({
    where: { id: branch.id, head: branch.head },
    data: { liveName: null },
  });
  const reviewCount = await tx.review.count({ where: { proposalId: id } });
  if (retired.count === 0 || reviewCount !== reviews.length) throw changedMeanwhile(proposal);

  const { head: commit, version } = await tx.space.findUniqueOrThrow({
    where: { id: proposal.spaceId },
  });
  const outcome: Outcome = { ...review, main: context.space.head, commit };
  await tx.proposal.update({ where: { id }, data: { version, outcome: toJson(outcome) } });
  await tx.rehearsal.deleteMany({ where: { proposalId: id } });
  await settleSandbox(tx, branch.id);
  await recordHappening(tx, context, proposal, {
    kind: 'merged',
    text: `Version ${version}`,
    details: { version, commit },
    tell: participantsOf(proposal),
  });
}

/** Runs in the Space's turn: on the newest main, and on live data that no one is writing to. */
async function prepareMerge(
  context: SpaceContext,
  request: MergeRequest,
): Promise<PreparedRelease> {
  const { studio, space } = context;
  const proposal = await requireMergeable(context, request);
  const assessment = await assess(studio, space, proposal);
  const rehearsed = assessment.isSound ? await rehearse(studio, space, proposal, assessment) : {};
  await letRequestsIn();
  const checks = await runChecks({ context, assessment, rehearsed });
  const panel = await convene(context, proposal);
  const gate = panel.decide(checks, request.confirm);
  requireAllowed(proposal, gate, checks);

  await letRequestsIn();
  const { after, classification } = assessment.change;
  const release = planRelease(space, assessment.change);
  const found = await violationsFor(context, release, rehearsed.reports ?? []);
  const violations = found.map((violation) => ({ ...violation, samples: [] }));
  return {
    after,
    migration: release.migration,
    changeClass: classification.class,
    edits: classification.edits,
    title: proposal.title,
    notes: [`Proposal ${proposal.number}, by ${proposal.author.name}.`],
    parents: [space.head, proposal.branch.head],
    proposalNumber: proposal.number,
    approvers: panel.approvals.map(({ reviewer }) => reviewer),
    record: (tx) => recordMerge(tx, context, proposal, { gate, checks, violations }),
  };
}

/** Returns the new version, once every store has had its first try. */
export async function mergeProposal(context: SpaceContext, request: MergeRequest): Promise<string> {
  // A merge that is bound to be refused should not make the Space's writes wait.
  const proposal = await requireMergeable(context, request);
  const assessment = await assess(context.studio, context.space, proposal);
  const early = await runChecks({ context, assessment, rehearsed: {} });
  const checks = early.filter(({ status }) => status !== 'pending');
  requireAllowed(
    proposal,
    (await convene(context, proposal)).decide(checks, request.confirm),
    checks,
  );

  return makeRelease(context, (inTurn) => prepareMerge(inTurn, request));
}

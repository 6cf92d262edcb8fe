/** What the tabs of a proposal load when they are opened. */
import { changeGraph } from '@/core/graph';
import type { Graph } from '@/core/graph';
import { changesBetween, isBinaryFile } from '@/core/repository';
import { excerptAt } from '@/core/review';
import type { Excerpt } from '@/core/review';
import type { Person } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { describePlan, describeRelease, planRelease } from '@/server/publish';
import type { PlanView } from '@/server/publish';
import { filesAt } from '@/server/schemas';
import { assess } from './assessment';
import type { Assessment } from './assessment';
import { PERSON, requireProposal } from './find';

export async function assessmentOf(context: SpaceContext, number: number): Promise<Assessment> {
  return assess(context.studio, context.space, await requireProposal(context, number));
}

export async function readEditSources(
  context: SpaceContext,
  number: number,
  fingerprint: string,
): Promise<{ before: Excerpt | null; after: Excerpt | null }> {
  const { before, after, diff } = (await assessmentOf(context, number)).change;
  const edit = diff.edits.find((candidate) => candidate.fingerprint === fingerprint);
  if (!edit) throw new StudioError('NOT_FOUND', 'That edit is no longer part of the proposal.');
  return {
    before: excerptAt(before.files, edit.beforeRange),
    after: excerptAt(after.files, edit.afterRange),
  };
}

export async function readChangeGraph(context: SpaceContext, number: number): Promise<Graph> {
  const { before, after, classification } = (await assessmentOf(context, number)).change;
  return changeGraph(before.model, after.model, classification.edits);
}

export interface ChangedFile {
  path: string;
  /** Null where there is no such file. */
  before: string | null;
  after: string | null;
}

/** The branch against its merge base. */
export async function readChangedFiles(
  context: SpaceContext,
  number: number,
): Promise<ChangedFile[]> {
  const { studio, space } = context;
  const { base, head } = (await requireProposal(context, number)).branch;
  const before = await filesAt(studio, space, base);
  const texts = new Map(before.map(({ path, text }) => [path, text]));
  const shown = (path: string, text: string | null = null): string | null =>
    text !== null && isBinaryFile(path) ? `${Buffer.byteLength(text, 'base64')} bytes` : text;
  return changesBetween(before, await filesAt(studio, space, head))
    .map(({ path, text }) => ({
      path,
      before: shown(path, texts.get(path)),
      after: shown(path, text),
    }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** Null while it does not merge into a valid schema. */
export async function readPlan(context: SpaceContext, number: number): Promise<PlanView | null> {
  const proposal = await requireProposal(context, number);
  if (proposal.version) return describeRelease(context, proposal.version);
  const { isSound, change } = await assess(context.studio, context.space, proposal);
  return isSound ? describePlan(context, planRelease(context.space, change)) : null;
}

export interface ActivityItem {
  id: number;
  kind: string;
  text: string;
  actor: Person;
  createdAt: Date;
}

/** Oldest first. Comments are shown in their threads. */
export async function listActivity(context: SpaceContext, number: number): Promise<ActivityItem[]> {
  const { id } = await requireProposal(context, number);
  return context.studio.db.activity.findMany({
    where: { proposalId: id, kind: { not: 'commented' } },
    select: { id: true, kind: true, text: true, createdAt: true, actor: PERSON },
    orderBy: { id: 'asc' },
  });
}

import { followEdit, followLine, viewEdits } from '@/core/review';
import { recordAudit } from '@/server/audit';
import { toJson } from '@/server/db';
import type { Thread } from '@/server/db';
import type { Person } from '@/server/git';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { filesAt } from '@/server/schemas';
import { assess } from './assessment';
import { PERSON, requireProposal } from './find';
import type { FullProposal } from './find';
import { participantsOf, recordHappening } from './record';

/** An edit, or a line of the branch's newest commit. */
export type Place = { fingerprint: string } | { file: string; line: number };

/** What a thread was started on, with enough to find it again and to show it once it is gone. */
type Anchor = { quote: string } & (
  | { fingerprint: string; kind: string; path: string }
  | { file: string; line: number; commit: string }
);

export interface ThreadView {
  id: string;
  /** The edit's sentence or the line's text, as it was. Null for the proposal as a whole. */
  quote: string | null;
  /** Where that is now. Null once it is gone. */
  place: Place | null;
  isResolved: boolean;
  comments: { id: string; author: Person; body: string; createdAt: Date }[];
}

async function anchorAt(
  context: SpaceContext,
  proposal: FullProposal,
  place: Place,
): Promise<Anchor> {
  const { studio, space } = context;
  if ('file' in place) {
    const commit = proposal.branch.head;
    const file = (await filesAt(studio, space, commit)).find(({ path }) => path === place.file);
    const quote = file?.text.split('\n')[place.line - 1];
    if (quote !== undefined) return { ...place, commit, quote: quote.trim().slice(0, 300) };
    throw new StudioError(
      'NOT_FOUND',
      `The branch has no line ${place.line} in \`${place.file}\`.`,
    );
  }
  const { change, impact } = await assess(studio, space, proposal);
  const edits = change.classification.edits.filter(
    (edit) => edit.fingerprint === place.fingerprint,
  );
  const [edit] = viewEdits(edits, impact);
  if (edit) return { ...place, kind: edit.kind, path: edit.path, quote: edit.summary };
  throw new StudioError('NOT_FOUND', 'That edit is no longer part of the proposal.');
}

async function requireThread(
  context: SpaceContext,
  proposal: FullProposal,
  id: string,
): Promise<Thread> {
  const thread = await context.studio.db.thread.findFirst({
    where: { id, proposalId: proposal.id },
  });
  if (thread) return thread;
  throw new StudioError('NOT_FOUND', `Proposal ${proposal.number} has no such thread.`);
}

/** Answers in `thread`, or starts a thread at `place`. */
export async function addComment(
  context: SpaceContext,
  input: { number: number; body: string; thread?: string; place?: Place },
): Promise<{ thread: string }> {
  const { studio, actor } = context;
  const { body, place } = input;
  const proposal = await requireProposal(context, input.number);
  const existing = input.thread ? await requireThread(context, proposal, input.thread) : undefined;
  const anchor = place && toJson(await anchorAt(context, proposal, place));

  return studio.transaction(async (tx) => {
    const { id } =
      existing ?? (await tx.thread.create({ data: { proposalId: proposal.id, anchor } }));
    await tx.comment.create({ data: { threadId: id, authorId: actor.id, body } });
    const speakers = await tx.user.findMany({ where: { comments: { some: { threadId: id } } } });
    const tell = [...participantsOf(proposal), ...speakers.map(({ email }) => email)];
    await recordHappening(tx, context, proposal, { kind: 'commented', text: body, tell });
    return { thread: id };
  });
}

export async function resolveThread(
  context: SpaceContext,
  { number, thread, resolved }: { number: number; thread: string; resolved: boolean },
): Promise<void> {
  const { id } = await requireThread(context, await requireProposal(context, number), thread);
  await context.studio.transaction(async (tx) => {
    await tx.thread.update({ where: { id }, data: { resolvedAt: resolved ? new Date() : null } });
    const action = resolved ? 'thread.resolve' : 'thread.reopen';
    await recordAudit(tx, context, { action, target: `#${number}`, details: { thread: id } });
  });
}

export async function listThreads(context: SpaceContext, number: number): Promise<ThreadView[]> {
  const { studio, space } = context;
  const proposal = await requireProposal(context, number);
  const threads = await studio.db.thread.findMany({
    where: { proposalId: proposal.id },
    include: { comments: { include: { author: PERSON }, orderBy: { createdAt: 'asc' } } },
    orderBy: { createdAt: 'asc' },
  });
  if (threads.length === 0) return [];
  const { change, impact } = await assess(studio, space, proposal);
  const edits = viewEdits(change.classification.edits, impact);
  const files = await filesAt(studio, space, proposal.branch.head);

  const follow = async (anchor: Anchor): Promise<Place | null> => {
    if ('file' in anchor) {
      return followLine(anchor, await filesAt(studio, space, anchor.commit), files) ?? null;
    }
    const fingerprint = followEdit(anchor, edits);
    return fingerprint ? { fingerprint } : null;
  };
  return Promise.all(
    threads.map(async (thread) => {
      const anchor = thread.anchor as Anchor | null;
      return {
        id: thread.id,
        quote: anchor?.quote ?? null,
        place: anchor && (await follow(anchor)),
        isResolved: thread.resolvedAt !== null,
        comments: thread.comments.map(({ id, author, body, createdAt }) => ({
          id,
          author,
          body,
          createdAt,
        })),
      };
    }),
  );
}

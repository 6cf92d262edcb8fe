import { toJson } from '@/server/db';
import type { Space } from '@/server/db';
import { publishLock } from '@/server/graphs';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { announce, letRequestsIn, StudioError } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';
import { examineStores, planRelease, throttled } from '@/server/publish';
import type { StoreReport } from '@/server/publish';
import type { Progress } from '@/server/stores';
import { assess, digestOf } from './assessment';
import type { Assessment } from './assessment';
import { isLive, WITH_REVIEWS } from './find';
import type { FullProposal } from './find';
import { requireOwnProposal } from './lifecycle';

/** While data keeps changing, a proposal rests this many times as long as its rehearsal took. */
const REST_FACTOR = 5;
const CANCELLED = 'The rehearsal was cancelled. Run the checks again to finish it.';

export interface Rehearsed {
  /** Undefined until the first rehearsal of this change on this main is done. */
  reports?: StoreReport[];
  progress?: Progress;
  at?: Date;
}

function keyOf(space: Space, { fingerprints }: Assessment): string {
  return digestOf([space.head, ...fingerprints]);
}

/** Rehearses now, and keeps the result for the page. The caller holds the publish lock. */
export async function rehearse(
  studio: Studio,
  space: Space,
  { id: proposalId }: FullProposal,
  assessment: Assessment,
  signal?: AbortSignal,
): Promise<Rehearsed> {
  const key = keyOf(space, assessment);
  const startedAt = new Date();
  const save = (update: object): Promise<void> =>
    studio.transaction(async (tx) => {
      await tx.rehearsal.deleteMany({ where: { proposalId, key: { not: key } } });
      const create = { proposalId, key, startedAt, ...update };
      await tx.rehearsal.upsert({ where: { proposalId }, create, update });
      announce(tx, { topic: 'proposal.rehearsal', spaceId: space.id });
    });

  const onProgress = throttled((progress) => save({ progress: toJson(progress) }));
  await letRequestsIn();
  const release = planRelease(space, assessment.change);
  const reports = await examineStores(studio, space, release, { onProgress, signal });
  studio.stopping.throwIfAborted();
  await save({ report: toJson(reports), startedAt, finishedAt: new Date() });
  return { reports, at: startedAt };
}

/** The name of a rehearsal's lock, and the topic that cancels it on whichever replica it runs. */
function turnOf(proposalId: string): string {
  return `rehearsal:${proposalId}`;
}

async function cancellable(
  { events, stopping }: Studio,
  proposalId: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort(new Error(CANCELLED));
  const unsubscribe = events.subscribe(({ topic }) => topic === turnOf(proposalId) && cancel());
  try {
    await work(AbortSignal.any([stopping, controller.signal]));
  } finally {
    unsubscribe();
  }
}

/** Stops it after its current batch. The count that a merge makes goes on. */
export async function cancelRehearsal(context: SpaceContext, number: number): Promise<void> {
  const { id } = await requireOwnProposal(context, number);
  if (!(await context.studio.locks.isHeld(turnOf(id)))) {
    throw new StudioError('PRECONDITION_FAILED', `Proposal ${number} is not being rehearsed now.`);
  }
  context.studio.events.emit({ topic: turnOf(id) });
}

/** Rehearses on the newest main and the newest commit, unless that has been done since `since`. */
export function rehearseNewest(
  studio: Studio,
  { id, spaceId }: { id: string; spaceId: string },
  since?: Date,
): Promise<void> {
  async function run(signal: AbortSignal): Promise<void> {
    const proposal = await studio.db.proposal.findUnique({
      where: { id },
      include: { ...WITH_REVIEWS, space: true, rehearsal: true },
    });
    if (!proposal || !isLive(proposal)) return;
    const { space, rehearsal } = proposal;
    const assessment = await assess(studio, space, proposal);
    const isDone =
      rehearsal?.finishedAt &&
      rehearsal.key === keyOf(space, assessment) &&
      rehearsal.startedAt > (since ?? space.storesChangedAt);
    if (assessment.isSound && !isDone) await rehearse(studio, space, proposal, assessment, signal);
  }
  const { locks } = studio;
  return cancellable(studio, id, (signal) =>
    locks.exclusive(turnOf(id), () =>
      locks.shared(publishLock({ id: spaceId }), () => run(signal)),
    ),
  );
}

export const rehearsalJob: JobDefinition<{ id: string; spaceId: string }> = {
  name: 'proposal.rehearse',
  run: (studio, proposal) => rehearseNewest(studio, proposal),
};

/** The last result. If there is none, or the data has changed since, another is set going. */
export async function lastRehearsal(
  studio: Studio,
  space: Space,
  { id }: FullProposal,
  assessment: Assessment,
): Promise<Rehearsed> {
  if (!assessment.isSound) return {};
  const where = { proposalId: id, key: keyOf(space, assessment) };
  const last = await studio.db.rehearsal.findFirst({ where });
  const { startedAt, finishedAt } = last ?? {};

  if (!startedAt || !finishedAt || startedAt <= space.storesChangedAt) {
    const runAt =
      startedAt && finishedAt
        ? new Date(+finishedAt + REST_FACTOR * (+finishedAt - +startedAt))
        : undefined;
    const payload = { id, spaceId: space.id };
    await studio.transaction((tx) =>
      enqueue(tx, rehearsalJob, payload, { key: where.key + id, runAt }),
    );
  }
  if (finishedAt) return { reports: last?.report as unknown as StoreReport[], at: startedAt };
  return { progress: (last?.progress ?? undefined) as Progress | undefined };
}

import { changedProperties, subjectOf } from '@/core/actions';
import type { Write } from '@/core/actions';
import { newRecordId } from '@/core/targets';
import type { View } from '@/server/objects';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { recordUse } from '@/server/usage';
import type { Entry } from './entry';
import { sandboxIdOf, showEntries } from './log';
import { asOnlyWriter, commitWrite } from './outbox';
import { earlierTry, retryOf } from './retry';
import type { InvocationView } from './view';

export interface Delivery {
  branch?: string;
  idempotencyKey?: string;
}

export interface Prepared extends Pick<
  Entry,
  'action' | 'target' | 'parameters' | 'changes' | 'reverts'
> {
  write: Write;
}

/** Only a program that writes to the graph past the studio can make a second try needed. */
const TRIES = 3;

function noteUse(context: SpaceContext, { action, parameters, changes }: Entry): void {
  recordUse(context, 'write', [
    ...[undefined, ...parameters.keys()].map((member) => ({ element: action, member })),
    ...changes.flatMap((change) =>
      [undefined, ...changedProperties(change)].map((member) => ({
        element: subjectOf(change).type,
        member,
      })),
    ),
  ]);
}

/**
 * What an invocation and a revert share. `prepare` reads and judges while nothing else writes, and
 * throws to refuse. `request` is what a retry must repeat.
 */
export async function perform(
  context: SpaceContext,
  view: View,
  { branch, idempotencyKey, request }: Delivery & { request: unknown[] },
  prepare: (now: string) => Promise<Prepared>,
): Promise<InvocationView> {
  const { studio, actor, space } = context;
  const { data } = view;
  const branchId = await sandboxIdOf(context, view, branch);
  const retry = retryOf(context, branchId, idempotencyKey, request);
  // A release may have come between the start of the request and its turn at the data.
  const { version } = await studio.db.space.findUniqueOrThrow({ where: { id: space.id } });
  const origin = {
    spaceId: space.id,
    branchId,
    commit: data.snapshot.commit,
    version,
    actor,
    retry,
  };

  const { entry, replayed } = await asOnlyWriter(studio, data.graph, async () => {
    const earlier = await earlierTry(studio, retry);
    if (earlier) return { entry: earlier, replayed: true };
    for (let tries = 0; tries < TRIES; tries++) {
      const at = new Date().toISOString();
      const { write, ...content } = await prepare(at);
      const made: Entry = { id: newRecordId(), at, ...origin, ...content };
      if (await commitWrite(studio, data, write, made)) return { entry: made, replayed: false };
    }
    throw new StudioError(
      'CONFLICT',
      'The object kept changing, so nothing was written. Try again.',
    );
  });
  if (!replayed && !branchId) noteUse(context, entry);
  const [shown] = await showEntries(context, view, [entry]);
  return { ...shown!, replayed };
}

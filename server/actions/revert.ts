import { changedProperties, isNoChange, playersOnlyIn, rolesOf, seatsOpenTo } from '@/core/actions';
import { subjectOf, writeOf } from '@/core/actions';
import type { Change, Instance, Problem } from '@/core/actions';
import { isA } from '@/core/model';
import { withView } from '@/server/objects';
import type { View } from '@/server/objects';
import type { SpaceContext } from '@/server/platform';
import { authorize } from '@/server/policy';
import { snapshotAt } from '@/server/schemas';
import { constraintProblems } from './constraints';
import { demandsOf, requireAction } from './definition';
import type { Entry } from './entry';
import { requireEntry, sandboxIdOf } from './log';
import { perform } from './perform';
import type { Delivery, Prepared } from './perform';
import { linkReader, readInstances } from './read';
import { refusal, refuseIfAny, refusingAt } from './refusal';
import type { InvocationView } from './view';

type Stored = Map<string, Instance>;

const named = ({ type, id }: { type: string; id: string }): string => `\`${type}\` ${id}`;

async function readStored({ data }: View, changes: Change[]): Promise<Stored> {
  const ids = new Map<string, Set<string>>();
  for (const change of changes) {
    for (const { type, id } of [subjectOf(change), ...(change.before?.players ?? [])]) {
      ids.set(type, (ids.get(type) ?? new Set<string>()).add(id));
    }
  }
  const found = await Promise.all(
    [...ids].map(([type, all]) => readInstances(data, type, [...all])),
  );
  return new Map(found.flatMap((instances) => [...instances]));
}

/** Why the instance is not as the action left it, if it is not. It names no value. */
function differenceFrom({ before, after }: Change, stored: Stored): string | undefined {
  if (!after) return stored.has(before.id) ? `${named(before)} exists again.` : undefined;
  const current = stored.get(after.id);
  if (!current) return `${named(after)} has been deleted since.`;
  const since = { before: after, after: current };
  if (isNoChange(since)) return undefined;
  const names = changedProperties(since).map((name) => `\`${name}\``);
  return `${named(after)} has changed since: ${names.join(', ') || 'its players'}.`;
}

function lostPlayer(
  { layout }: View,
  { before, after }: Change,
  stored: Stored,
  restored: Set<string>,
): string | undefined {
  for (const player of playersOnlyIn(before, after)) {
    if (!stored.has(player.id) && !restored.has(player.id)) {
      return `${named(player)} has been deleted since.`;
    }
    const role = rolesOf(layout.types.get(before!.type)!).find(({ name }) => name === player.role);
    const { type } = layout.types.get(player.type)!;
    if (!role?.players.some(({ name }) => isA(type, name))) {
      return `\`${player.type}\` no longer plays \`${player.role}\` in \`${before!.type}\`.`;
    }
  }
  return undefined;
}

/** Deleting what the action created must not take along links that others have given it. */
async function laterLinks({ data, layout }: View, changes: Change[]): Promise<Problem[]> {
  const created = changes.flatMap(({ before, after }) => (before ? [] : after));
  const own = new Set(created.map(({ id }) => id));
  const readLinks = linkReader(data);
  for (const instance of created) {
    for (const seat of seatsOpenTo(layout, layout.types.get(instance.type)!.type)) {
      const links = await readLinks(seat, instance, []);
      if (links.some(({ id }) => !own.has(id))) {
        return [
          { message: `${named(instance)} has been given a \`${seat.link.name}\` link since.` },
        ];
      }
    }
  }
  return [];
}

async function prepare(view: View, { id, action, target, changes }: Entry): Promise<Prepared> {
  const { layout, data } = view;
  const types = changes.flatMap((change) => [subjectOf(change), ...(change.before?.players ?? [])]);
  const gone = types.find(({ type }) => layout.types.get(type)?.type.abstract ?? true);
  if (gone) throw refusal('revert', [{ message: `The type \`${gone.type}\` has changed since.` }]);

  const stored = await readStored(view, changes);
  const restored = new Set(changes.flatMap(({ before, after }) => (after ? [] : before.id)));
  const reasons = changes.flatMap(
    (change) => differenceFrom(change, stored) ?? lostPlayer(view, change, stored, restored) ?? [],
  );
  refuseIfAny(
    'revert',
    reasons.map((message) => ({ message })),
  );
  refuseIfAny('revert', await laterLinks(view, changes));
  const inverse = changes.map(({ before, after }) => ({ before: after, after: before }) as Change);
  refuseIfAny('revert', await constraintProblems(data, inverse));
  const write = writeOf(layout, inverse);
  return { action, target, parameters: new Map(), changes: inverse, reverts: id, write };
}

/** Whoever may run the action may revert it. Side effects are neither undone nor repeated. */
export function revertInvocation(
  context: SpaceContext,
  { id, branch, idempotencyKey }: Delivery & { id: string },
): Promise<InvocationView> {
  const { studio, space } = context;
  return withView(context, branch, async (view) => {
    const entry = await requireEntry(context, await sandboxIdOf(context, view, branch), id);
    const action =
      view.layout.model.schema.elements.actionType.get(entry.action) ??
      requireAction((await snapshotAt(studio, space, entry.commit)).model, entry.action);
    await authorize(context, 'action.invoke', demandsOf(action));
    if (entry.reverts) {
      const message =
        'A revert cannot be reverted. Run the action again, so that its criteria are checked.';
      throw refusal('revert', [{ message }]);
    }
    return perform(context, view, { branch, idempotencyKey, request: [id] }, async () => {
      if (await studio.db.invocation.findUnique({ where: { revertsId: id } })) {
        throw refusal('revert', [{ message: 'This invocation has been reverted already.' }]);
      }
      return prepare(view, entry).catch(refusingAt('revert'));
    });
  });
}

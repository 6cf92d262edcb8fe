import { subjectOf } from '@/core/actions';
import { recordAudit } from '@/server/audit';
import { markStoresChanged } from '@/server/graphs';
import type { Studio } from '@/server/platform';
import { snapshotAt } from '@/server/schemas';
import { parseEntry } from './entry';
import type { Entry } from './entry';
import { queueSideEffects } from './side-effects';
import { veilOf } from './veil';
import type { Veil } from './veil';
import { isSecretLink, viewEntry } from './view';

function touchedBy({ target, changes }: Entry, veil: Veil): { recordId: string }[] {
  const ids = changes.flatMap((change) => {
    const { id, players } = change.before ?? subjectOf(change);
    return isSecretLink(veil, change) ? id : [id, ...players.map((player) => player.id)];
  });
  return [...new Set([target.id, ...ids])].map((recordId) => ({ recordId }));
}

/** The log, the audit entry and the side effects of a write, together and once only. */
export async function recordEntry(studio: Studio, text: string): Promise<void> {
  const entry = parseEntry(text);
  const { id, spaceId, branchId, action: name, target, actor, reverts, retry } = entry;
  const space = await studio.db.space.findUniqueOrThrow({ where: { id: spaceId } });
  const { model: main } = await snapshotAt(studio, space, space.head);
  const { model } = await snapshotAt(studio, space, entry.commit);
  // Auditors and the receivers of webhooks hold no clearance by being so.
  const veil = veilOf({ studio, clearance: false, main }, model);

  await studio.transaction(async (tx) => {
    const { count } = await tx.invocation.createMany({
      data: {
        id,
        spaceId,
        branchId,
        action: name,
        retryKey: retry?.key,
        revertsId: reverts,
        entry: text,
      },
      skipDuplicates: true,
    });
    if (count === 0) return;
    await tx.invocationTouch.createMany({
      data: touchedBy(entry, veil).map((touch) => ({ ...touch, invocationId: id })),
    });
    // As canonical text: the database cannot hold every JSON value.
    const { at, parameters, changes } = viewEntry(entry, model, veil, (_, value) => value);
    const branch = branchId && (await tx.branch.findUnique({ where: { id: branchId } }))?.name;
    await recordAudit(
      tx,
      { actor, space },
      {
        action: reverts ? 'action.revert' : 'action.invoke',
        target: `${name} on ${target.type} ${target.id}`,
        details: { invocation: id, at, sandbox: branch, reverts, parameters, changes },
      },
    );
    if (branchId) return;
    await markStoresChanged(studio, space, entry.changes.map(subjectOf));
    const action = reverts ? undefined : model.schema.elements.actionType.get(name);
    if (action) await queueSideEffects(studio, space, action, viewEntry(entry, model, veil));
  });
}

import { toJson } from '@/server/db';
import type { Tx } from '@/server/db';
import { announce } from '@/server/platform';
import type { Actor } from '@/server/platform';

export interface AuditRecord {
  /** Such as `branch.commit`. */
  action: string;
  /** What was acted on, as a person would name it. */
  target: string;
  details?: object;
}

/**
 * Writes the audit entry in the transaction of the change, and tells open pages of the Space.
 * Without an actor, the studio acted by itself.
 */
export async function recordAudit(
  tx: Tx,
  { actor, space }: { actor?: Actor; space?: { id: string } },
  { action, target, details = {} }: AuditRecord,
): Promise<void> {
  await tx.auditEntry.create({
    data: {
      spaceId: space?.id,
      actorId: actor?.id,
      actorEmail: actor?.email,
      tokenId: actor?.token?.id,
      action,
      target,
      details: toJson(details),
    },
  });
  announce(tx, { topic: action, spaceId: space?.id });
}

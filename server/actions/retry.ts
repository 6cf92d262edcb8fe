import { sha256 } from '@/core/text';
import { StudioError } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';
import { parseEntry } from './entry';
import type { Entry, Retry } from './entry';

/** A key belongs to its caller, on one graph. */
export function retryOf(
  { actor, space }: SpaceContext,
  branchId: string | undefined,
  key: string | undefined,
  request: unknown[],
): Retry | undefined {
  if (key === undefined) return undefined;
  return {
    key: sha256(JSON.stringify([space.id, branchId, actor.id, key])),
    request: sha256(JSON.stringify(request)),
  };
}

/** The invocation that this request repeats, if it repeats one. */
export async function earlierTry(
  studio: Studio,
  retry: Retry | undefined,
): Promise<Entry | undefined> {
  const row = retry && (await studio.db.invocation.findUnique({ where: { retryKey: retry.key } }));
  if (!row) return undefined;
  const entry = parseEntry(row.entry);
  if (entry.retry?.request === retry.request) return entry;
  const message = 'This idempotency key was used for a different request. Use a new key for each.';
  throw new StudioError('CONFLICT', message, { invocation: entry.id });
}

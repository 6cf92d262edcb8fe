import { toJson } from '@/server/db';
import { announce } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { RecordRef } from './write-records';

export const DATA_CHANGED = 'data.changed';

/** Naming more would slow a load down, and comparing all objects afterwards does not. */
const MOST_NAMED = 200;

/** Puts a change into the search outbox. Without `records`, any record may have changed. */
async function noteChange(
  studio: Studio,
  { id: spaceId }: { id: string },
  records?: readonly RecordRef[],
): Promise<void> {
  const isBulk = !records || records.length > MOST_NAMED;
  const named = isBulk ? [] : records.map(({ type, id }) => ({ type, id }));
  await studio.transaction(async (tx) => {
    await tx.searchChange.create({ data: { spaceId, isBulk, records: toJson(named) } });
    announce(tx, { topic: DATA_CHANGED, spaceId });
  });
}

/** After a write to published data. Name the `records` written or deleted, where they are known. */
export function markStoresChanged(
  studio: Studio,
  space: { id: string },
  records?: readonly RecordRef[],
): Promise<void> {
  return studio.transaction(async (tx) => {
    const data = { storesChangedAt: new Date() };
    const { count } = await tx.space.updateMany({ where: { id: space.id }, data });
    if (count > 0) await noteChange(studio, space, records);
  });
}

import type { RecordRef } from '@/server/graphs';
import { readBacklog } from './backlog';
import type { Pass } from './pass';
import { typesUnder } from './plan';
import { readRecords } from './records';
import { sweep } from './sweep';

const RECORDS_A_STEP = 1000;

function follow(pass: Pass, changed: RecordRef[]): Promise<void> {
  return pass.step(async (data) => {
    const records = await readRecords(data, pass.plan, changed);
    await pass.write(records);
    const present = new Set(records.map(({ id }) => id));
    const gone = changed
      .filter(({ id }) => !present.has(id))
      .flatMap(({ id, type }) =>
        typesUnder(pass.plan, data.snapshot.model, type).map(({ layout }) => ({
          id,
          type: layout.name,
        })),
      );
    await pass.index.remove(gone);
  });
}

/**
 * Brings the index up to the outbox as it stood at the start. A change leaves the outbox only once
 * it can be found. Returns whether more was left there.
 */
export async function catchUp(pass: Pass): Promise<boolean> {
  const { studio, space, plan, index } = pass;
  const where = { spaceId: space.id };
  const { isUsable, needsSweep, changes, records, hasMore } = await readBacklog(
    studio,
    space,
    plan,
    index,
  );
  if (!needsSweep && changes.length === 0) return false;

  await pass.step(() => index.prepare());
  if (!isUsable) await studio.db.searchState.updateMany({ where, data: { plan: '' } });
  if (needsSweep) await sweep(pass);
  for (let at = 0; at < records.length; at += RECORDS_A_STEP) {
    await follow(pass, records.slice(at, at + RECORDS_A_STEP));
  }
  await index.refresh();

  const state = { plan: plan.id, version: space.version, hasDocuments: (await index.count()) > 0 };
  await studio.transaction(async (tx) => {
    await tx.searchState.upsert({ where, create: { ...where, ...state }, update: state });
    await tx.searchChange.deleteMany({ where: { id: { in: changes } } });
  });
  return hasMore;
}

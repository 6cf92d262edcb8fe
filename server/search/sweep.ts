import { setTimeout as sleep } from 'node:timers/promises';
import type { Studio } from '@/server/platform';
import type { Pass } from './pass';
import { lastNode, readRecords, readWindow } from './records';

const WINDOW = 1000;
/** A sweep of fewer nodes is over before it could slow a load much. */
const SMALL_GRAPH = 20_000;
const QUIET_MS = 2000;
const LONGEST_WAIT_MS = 60_000;

/** Gives way to loads in any Space, but never for good. */
async function untilQuiet({ db, stopping }: Studio): Promise<void> {
  for (let waited = 0; waited < LONGEST_WAIT_MS; waited += QUIET_MS) {
    const where = { isBulk: true, createdAt: { gt: new Date(Date.now() - QUIET_MS) } };
    if (!(await db.searchChange.findFirst({ where, select: { id: true } }))) return;
    await sleep(QUIET_MS, undefined, { signal: stopping });
  }
}

async function removeStrays(pass: Pass): Promise<void> {
  for await (const held of pass.index.list()) {
    await pass.step(async (data) => {
      const records = await readRecords(data, pass.plan, held);
      const types = new Map(records.map(({ id, type }) => [id, type.name]));
      await pass.index.remove(held.filter(({ id, type }) => types.get(id) !== type));
    });
  }
}

/** Compares every object with the index and mends the differences, whoever made them. */
export async function sweep(pass: Pass): Promise<void> {
  const last = await pass.step(lastNode);
  let seen = 0;
  for (let from = 0; from <= last; from += WINDOW) {
    if (last > SMALL_GRAPH) await untilQuiet(pass.studio);
    await pass.step(async (data) => {
      const records = await readWindow(data, pass.plan, from, from + WINDOW);
      await pass.write(records);
      seen += records.length;
    });
  }
  await pass.index.refresh();
  // It holds all that were seen, so with as many it holds nothing else.
  if ((await pass.index.count()) !== seen) await removeStrays(pass);
}

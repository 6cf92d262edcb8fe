import { matchClause, narrow, updateText } from '@/core/plan';
import type { Selection, Update } from '@/core/plan';
import type { CypherBackend } from './backend';
import type { CypherSession } from './session';

export interface Batching {
  backend: CypherBackend;
  /** Called before each batch, with the share of the selection that is done. */
  tick(share: number): Promise<void>;
}

/** Cuts a selection by ranges of node ids, which neither skips nor rescans as records change. */
export async function* batchesOf(
  batching: Batching,
  selection: Selection,
): AsyncGenerator<Selection> {
  const { session, batchSize } = batching.backend;
  const id = `id(${selection.anchor})`;
  const [range] = await session.read<{ first: number | null; last: number }>(
    `MATCH ${selection.pattern} RETURN min(${id}) AS first, max(${id}) AS last`,
  );
  if (!range || range.first === null) return;
  for (let from = range.first; from <= range.last; from += batchSize) {
    await batching.tick((from - range.first) / (range.last - range.first + 1));
    yield narrow(selection, `${id} >= ${from}`, `${id} < ${from + batchSize}`);
  }
}

export async function runUpdates(batching: Batching, updates: Update[]): Promise<void> {
  for (const { selection, action } of updates) {
    for await (const batch of batchesOf(batching, selection)) {
      await batching.backend.session.write(updateText({ selection: batch, action }));
    }
  }
}

export async function countOf(session: CypherSession, selection: Selection): Promise<number> {
  const [row] = await session.read<{ count: number }>(
    `${matchClause(selection)} RETURN count(n) AS count`,
  );
  return row?.count ?? 0;
}

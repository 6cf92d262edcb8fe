import { randomBytes } from 'node:crypto';
import type { FalkorConnection } from './connection';

const TEMPORARY_NAME = /_temporary_(\d+)_[0-9a-f]+$/;
/** A graph this old was left by a process that was killed. */
const ABANDONED_AFTER_MS = 3 * 3_600_000;

/** A new name for a graph that its user deletes. Those left behind earlier are deleted here. */
export async function temporaryGraph(
  connection: FalkorConnection,
  prefix: string,
): Promise<string> {
  for (const graph of await connection.listGraphs()) {
    const madeAt = Number(TEMPORARY_NAME.exec(graph)?.[1] ?? Infinity);
    if (Date.now() - madeAt > ABANDONED_AFTER_MS) await connection.deleteGraph(graph);
  }
  return `${prefix}_temporary_${Date.now()}_${randomBytes(4).toString('hex')}`;
}

import { recordOperations, reverseMigration, select } from '@/core/plan';
import type { Migration, Release } from '@/core/plan';
import { layoutOf, rulesOf } from '@/core/targets';
import type { StoreRule } from '@/core/targets';
import type { CypherBackend } from '../cypher/backend';
import { countOf } from '../cypher/batches';
import { Findings } from '../cypher/findings';
import { leavesRecordsAlone, rehearseOn } from '../cypher/rehearse';
import { dropInOrder, ensureRulesOrWaive } from '../cypher/rules';
import { runSteps } from '../cypher/run';
import type { CypherSession } from '../cypher/session';
import { messageOf, StoreError } from '../errors';
import type { Rehearsal, RunOptions } from '../store';
import { falkorBackend } from './backend';
import type { FalkorConnection } from './connection';
import { registerFunctions } from './functions';
import { temporaryGraph } from './temporary';

const BYTES_PER_INDEX_ENTRY = 100;

type Size = NonNullable<Rehearsal['size']>;

/** Archived records count, since they take room until they are purged. */
async function measure(
  connection: FalkorConnection,
  graph: string,
): Promise<Omit<Size, 'indexBytes'>> {
  const { rows } = await connection.read<{ nodeCount: number; relCount: number }>(
    graph,
    'CALL db.meta.stats() YIELD nodeCount, relCount',
  );
  const usage = (await connection.command(['GRAPH.MEMORY', 'USAGE', graph])) as unknown[];
  const bytes = (name: string): number => Number(usage[usage.indexOf(name) + 1]) * 2 ** 20;
  return {
    nodes: rows[0]?.nodeCount ?? 0,
    edges: rows[0]?.relCount ?? 0,
    graphBytes: bytes('total_graph_sz_mb') - bytes('indices_sz_mb'),
  };
}

async function indexEntries(
  session: CypherSession,
  { steps }: Migration,
  kind: 'createRule' | 'dropRule',
): Promise<number> {
  let entries = 0;
  for (const { up } of steps) {
    if (up.kind !== kind || up.rule.kind !== 'index') continue;
    entries += await countOf(session, select({ ...up.rule, type: up.rule.label }));
  }
  return entries;
}

/**
 * FalkorDB indexes a record again, and checks its keys, on any write to it. That is most of the cost
 * of a step, and no generated step needs it, so the throwaway copy of a large type goes without.
 */
async function shedRules(backend: CypherBackend, migration: Migration): Promise<void> {
  const kinds = recordOperations(migration).map(({ kind }) => kind);
  if (kinds.includes('manual') || kinds.every((kind) => kind.startsWith('restore'))) return;
  const [counts] = await backend.session.read<
    Record<'labels' | 'relTypes', Record<string, number>>
  >('CALL db.meta.stats() YIELD labels, relTypes');
  const isLarge = ({ entity, label }: StoreRule): boolean =>
    (counts?.[entity === 'node' ? 'labels' : 'relTypes'][label] ?? 0) > backend.batchSize;
  await dropInOrder(backend, (await backend.listRules()).filter(isLarge));
}

/** A generated step has a sound inverse. A hand-written one must show that it has, before it is needed. */
async function tryWayBack(
  backend: CypherBackend,
  { before, after, migration }: Release,
  { signal }: RunOptions,
): Promise<void> {
  if (migration.undoes || !migration.steps.some(({ up }) => up.kind === 'manual')) return;
  const reversed = reverseMigration(migration, `${migration.version}-back`);
  const back = { before: after, after: before, migration: reversed };
  try {
    await runSteps(backend, back, { signal, findings: new Findings(backend.session, back) });
  } catch (cause) {
    if (!(cause instanceof StoreError)) throw cause;
    const message = `It could not be rolled back, so check each \`down\`. ${messageOf(cause)}`;
    throw new StoreError(cause.code, message, { cause });
  }
}

export async function rehearseOnCopy(
  connection: FalkorConnection,
  graph: string,
  release: Release,
  options: RunOptions & { batchSize?: number },
): Promise<Rehearsal> {
  if (leavesRecordsAlone(release)) {
    const session = connection.session(graph);
    const created = await indexEntries(session, release.migration, 'createRule');
    const dropped = await indexEntries(session, release.migration, 'dropRule');
    const indexBytes = (created - dropped) * BYTES_PER_INDEX_ENTRY;
    return {
      violations: [],
      durationMs: 0,
      size: { nodes: 0, edges: 0, graphBytes: 0, indexBytes },
    };
  }
  options.signal?.throwIfAborted();
  const copy = await temporaryGraph(connection, graph);
  const backend = falkorBackend(connection, copy, options.batchSize);
  try {
    await options.onProgress?.({ done: 0, total: 1, message: 'Copy the data' });
    await connection.copyGraph(graph, copy);
    const before = await measure(connection, copy);
    const dropped = await indexEntries(backend.session, release.migration, 'dropRule');
    await shedRules(backend, release.migration);
    const rehearsal = await rehearseOn(backend, release, options);
    const after = await measure(connection, copy);
    const created = await indexEntries(backend.session, release.migration, 'createRule');
    const size: Size = {
      nodes: after.nodes - before.nodes,
      edges: after.edges - before.edges,
      graphBytes: after.graphBytes - before.graphBytes,
      indexBytes: (created - dropped) * BYTES_PER_INDEX_ENTRY,
    };
    if (!rehearsal.violations.some(({ blocking }) => blocking)) {
      await tryWayBack(backend, release, options);
    }
    return { ...rehearsal, size };
  } finally {
    // If the server has gone, its first error is the one to tell, and a later rehearsal tidies up.
    await connection.deleteGraph(copy).catch(() => undefined);
  }
}

/**
 * Migrates a copy whatever its records break: a value that cannot be converted is cleared, and a
 * constraint that the records break stays off.
 */
export async function migrateCopy(
  connection: FalkorConnection,
  copy: string,
  release: Release,
): Promise<void> {
  const backend = falkorBackend(connection, copy);
  await registerFunctions(connection, release.after);
  await runSteps(backend, release, { findings: new Findings(backend.session, release) });
  await ensureRulesOrWaive(backend, rulesOf(layoutOf(release.after)));
}

import { randomBytes } from 'node:crypto';
import { onTestFinished } from 'vitest';
import { falkorStore, startEmbeddedFalkor } from '@/server/stores';
import type { EmbeddedFalkor } from '@/server/stores';
import { tempFolder } from './cli';
import { releaseOf, writeRecords } from './migration';

const SHARED = Symbol.for('eom.testing.falkordb');

/** One real server for the whole test process, which ends with it. Never stop or close it. */
export function sharedFalkor(): Promise<EmbeddedFalkor> {
  return (globalThis[SHARED] ??= startEmbeddedFalkor({ folder: tempFolder() }));
}

/** A name for a Space or a graph that no other test uses. */
export function uniqueName(prefix = 'test') {
  return `${prefix}${randomBytes(5).toString('hex')}`;
}

/** A graph of its own, deleted after the test, with a schema published and records written. */
export async function publishedGraph(schema, records = {}, options = { batchSize: 3 }) {
  const { connection } = await sharedFalkor();
  const graph = uniqueName();
  onTestFinished(() => connection.deleteGraph(graph));
  const store = falkorStore(connection, graph, options);
  const session = connection.session(graph);
  const release = releaseOf(undefined, schema);
  await store.apply(release);
  await writeRecords(session, release.after, records);
  return { connection, graph, store, session, model: release.after };
}

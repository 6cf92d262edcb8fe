import type { Release } from '@/core/plan';
import { rehearseOn } from '../cypher/rehearse';
import { cypherStore } from '../cypher/store';
import type { Rehearsal, RunOptions, Store } from '../store';
import { neo4jBackend } from './backend';
import { Neo4jConnection } from './connection';
import type { Neo4jAddress } from './connection';

/** Connects, since what the store can enforce depends on the server's edition. */
export async function neo4jStore(address: Neo4jAddress): Promise<Required<Store>> {
  const connection = new Neo4jConnection(address);
  const backend = await neo4jBackend(connection).catch(async (error: unknown) => {
    await connection.close();
    throw error;
  });

  /** Neo4j changes no constraint in a transaction that writes data, so the old ones stay in force. */
  const rehearse = (release: Release, options?: RunOptions): Promise<Rehearsal> =>
    connection.trial((session) =>
      rehearseOn(
        { ...backend, session, listRules: async () => [], dropRules: async () => {} },
        release,
        options,
      ),
    );

  return {
    ...cypherStore(backend),
    rehearse,
    ping: async () => void (await connection.describe()),
    close: () => connection.close(),
  };
}

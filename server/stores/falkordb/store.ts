import { cypherStore } from '../cypher/store';
import type { Drift, Store } from '../store';
import { falkorBackend } from './backend';
import type { FalkorConnection } from './connection';
import { missingFunctions, registerFunctions } from './functions';
import { rehearseOnCopy } from './rehearse';

export interface FalkorStoreOptions {
  /** How many consecutive node ids one batch covers. */
  batchSize?: number;
}

/** One graph as a store. The connection stays its owner's: closing the store leaves it open. */
export function falkorStore(
  connection: FalkorConnection,
  graph: string,
  { batchSize }: FalkorStoreOptions = {},
): Required<Store> {
  const shared = cypherStore(falkorBackend(connection, graph, batchSize));
  return {
    ...shared,
    ping: () => connection.ping(),
    close: () => Promise.resolve(),
    async apply(release, options) {
      await registerFunctions(connection, release.after);
      await shared.apply(release, options);
    },
    async rehearse(release, options) {
      await registerFunctions(connection, release.after);
      return rehearseOnCopy(connection, graph, release, { ...options, batchSize });
    },
    async drift(model) {
      const functions = (await missingFunctions(connection, model)).map(({ library }): Drift => ({
        id: `missing ${library}`,
        kind: 'missing',
        path: library,
        message: `The function ${library} of a derived property is missing from the store.`,
      }));
      return [...(await shared.drift(model)), ...functions];
    },
    async repair(model) {
      await registerFunctions(connection, model);
      await shared.repair(model);
    },
  };
}

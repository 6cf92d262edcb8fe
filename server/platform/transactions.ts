import { AsyncLocalStorage } from 'node:async_hooks';
import type { Database, Tx } from '@/server/db';
import type { Studio } from './studio';

type Callback = (studio: Studio) => void;

const callbacksOf = new WeakMap<Tx, Callback[]>();

/** Runs `callback` once the transaction has committed, and never if it rolls back. */
export function afterCommit(tx: Tx, callback: Callback): void {
  const callbacks = callbacksOf.get(tx);
  if (!callbacks) throw new Error('This must be called inside `studio.transaction`.');
  callbacks.push(callback);
}

/**
 * On PGlite's one connection, a query that went round its caller's transaction would wait for it
 * for ever. So the transaction follows the call chain, and a nested one joins it.
 */
export function ambientTransactions(client: Database): {
  current(): Tx;
  run<Result>(studio: Studio, work: (tx: Tx) => Promise<Result>): Promise<Result>;
} {
  const ambient = new AsyncLocalStorage<Tx>();
  const open = (): Tx | undefined => {
    const tx = ambient.getStore();
    return tx && callbacksOf.has(tx) ? tx : undefined;
  };
  return {
    current: () => open() ?? client,
    async run(studio, work) {
      const outer = open();
      if (outer) return work(outer);
      const callbacks: Callback[] = [];
      const result = await client.$transaction(async (tx) => {
        callbacksOf.set(tx, callbacks);
        try {
          return await ambient.run(tx, async () => await work(tx));
        } finally {
          callbacksOf.delete(tx);
        }
      });
      for (const callback of callbacks) callback(studio);
      return result;
    },
  };
}

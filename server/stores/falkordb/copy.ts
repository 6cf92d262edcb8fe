/**
 * `GRAPH.COPY` forks, and FalkorDB 4.16 deadlocks the whole server when another fork is running:
 * a second copy, or a rewrite of its files. So copies take turns, and wait until there is none.
 */
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

const TURN_KEY = 'eom:copying';
/** A turn is renewed while it lasts, so that of a killed process soon lapses. */
const TURN_MS = 15_000;
const POLL_MS = 25;
/** Longer than the server takes to notice that a rewrite is due, as it often is after a copy. */
const SERVER_TICK_MS = 250;
const FORKING =
  /^(aof_rewrite_(in_progress|scheduled)|rdb_bgsave_in_progress|module_fork_in_progress):1/m;

type Send = (words: string[]) => Promise<unknown>;

/** The turn is held in the server, since several studios may share it. */
async function inTurn(send: Send, work: () => Promise<void>): Promise<void> {
  const lease = ['SET', TURN_KEY, randomUUID(), 'PX', String(TURN_MS)];
  while ((await send([...lease, 'NX'])) === null) await sleep(POLL_MS);
  const renewal = setInterval(
    () => void send([...lease, 'XX']).catch(() => undefined),
    TURN_MS / 5,
  );
  try {
    await work();
  } finally {
    clearInterval(renewal);
    await send(['DEL', TURN_KEY]).catch(() => undefined);
  }
}

/** On a server that has just started, no copy is running, whatever its files say. */
export async function forgetTurn(send: Send): Promise<void> {
  await send(['DEL', TURN_KEY]);
}

export async function untilNoFork(send: Send): Promise<void> {
  while (FORKING.test(String(await send(['INFO', 'persistence'])))) await sleep(POLL_MS);
}

/** Only a server of our own has its automatic rewrites held back: a restart undoes that. */
export function copyInTurn(
  send: Send,
  from: string,
  to: string,
  isOwnServer: boolean,
): Promise<void> {
  const rewriteAtGrowth = (percent: string): Promise<unknown> =>
    send(['CONFIG', 'SET', 'auto-aof-rewrite-percentage', percent]);
  return inTurn(send, async () => {
    await (isOwnServer ? rewriteAtGrowth('0') : sleep(SERVER_TICK_MS));
    try {
      await untilNoFork(send);
      await send(['GRAPH.COPY', from, to]);
    } finally {
      if (isOwnServer) await rewriteAtGrowth('100').catch(() => undefined);
    }
  });
}

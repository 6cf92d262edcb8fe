import { setImmediate } from 'node:timers/promises';

let lastTurn: Promise<void> = Promise.resolve();

/**
 * Await it between the long steps of work on a large schema. Those who wait go on one at a time,
 * each after the requests that have arrived meanwhile, which take several rounds of the event loop.
 */
export function letRequestsIn(): Promise<void> {
  lastTurn = lastTurn.then(async () => {
    for (let round = 0; round < 4; round++) await setImmediate();
  });
  return lastTurn;
}

import { setTimeout as sleep } from 'node:timers/promises';
import { version } from '@/package.json';
import type { Studio } from '@/server/platform';

const PATIENCE_MS = 5000;

type State = 'ok' | 'down';

async function stateOf(probe: Promise<unknown>): Promise<State> {
  const answer = probe.then(
    (): State => 'ok',
    (): State => 'down',
  );
  return Promise.race([answer, sleep<State>(PATIENCE_MS, 'down', { ref: false })]);
}

/** Anyone may ask, so it says whether each store answers and never why not. */
export async function readiness({ db, graph, stopping }: Studio): Promise<Response> {
  const [database, falkordb] = await Promise.all([
    stateOf(db.$queryRaw`SELECT 1`),
    graph.connection ? stateOf(graph.connection.ping()) : 'off',
  ]);
  const isReady = database === 'ok' && falkordb !== 'down' && !stopping.aborted;
  const body = { status: isReady ? 'ok' : 'unavailable', version, database, falkordb };
  return Response.json(body, { status: isReady ? 200 : 503 });
}

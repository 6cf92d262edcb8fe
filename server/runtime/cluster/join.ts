import type { Logger } from 'pino';
import { openSession } from '@/server/db';
import { createEvents, createLocks } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { Teardown } from '../teardown';
import { clusterEvents } from './events';
import { clusterLocks } from './locks';

/** So that the locks of a replica whose machine vanished are freed within a minute. */
const KEEPALIVE =
  'SET tcp_keepalives_idle = 20; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 4';

/** Locks and events that every replica on this PostgreSQL shares. */
export async function joinCluster(
  url: string,
  log: Logger,
  teardown: Teardown,
): Promise<Pick<Studio, 'locks' | 'events'>> {
  const session = await openSession(url);
  teardown.add(() => session.end());
  // Others may now hold what this replica believes is its own. A stop is safe at any moment.
  session.on('error', (err) => {
    log.fatal({ err }, 'The connection that holds the locks was lost, so this replica stops');
    process.exit(1);
  });
  await session.query(KEEPALIVE);

  // The client is to be asked one thing at a time.
  const turns = createLocks();
  const query = session.query.bind(session) as (...args: unknown[]) => Promise<unknown>;
  Object.assign(session, {
    query: (...args: unknown[]) => turns.exclusive('query', () => query(...args)),
  });
  return {
    locks: clusterLocks(createLocks(), session),
    events: await clusterEvents(createEvents(), session),
  };
}

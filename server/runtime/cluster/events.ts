import { randomUUID } from 'node:crypto';
import type { PostgresSession } from '@/server/db';
import type { Events, StudioEvent } from '@/server/platform';

const CHANNEL = 'eom_events';

/** Passes one process's events on to every replica, by NOTIFY. */
export async function clusterEvents(local: Events, session: PostgresSession): Promise<Events> {
  const self = randomUUID();
  session.on('notification', ({ payload = '{}' }) => {
    const { from, event } = JSON.parse(payload) as { from: string; event: StudioEvent };
    if (from !== self) local.emit(event);
  });
  await session.query(`LISTEN ${CHANNEL}`);
  return {
    subscribe: local.subscribe,
    emit(event) {
      local.emit(event);
      // It fails only when the session is lost, and that stops this replica.
      session
        .query('SELECT pg_notify($1, $2)', [CHANNEL, JSON.stringify({ from: self, event })])
        .catch(() => undefined);
    },
  };
}

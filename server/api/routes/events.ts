import type { Context, StudioEvent } from '@/server/platform';
import { readableSpaces } from '@/server/policy';
import type { Route } from '../route';

const BATCH_MS = 150;
// The browser connects again by itself, and is then authenticated again.
const LIFETIME_MS = 50_000;

async function concernsCaller(context: Context, events: StudioEvent[]): Promise<boolean> {
  if (events.some((event) => event.userId === context.actor.id)) return true;
  const changed = new Set(events.map((event) => event.spaceId));
  return (await readableSpaces(context)).some((space) => changed.has(space.id));
}

/** Server-sent events that tell a page to fetch again. They carry no data. */
export const eventsRoute: Route = {
  method: 'GET',
  path: '/api/events',
  async handle(context, request) {
    const { studio } = context;
    const { readable, writable } = new TextEncoderStream();
    const writer = writable.getWriter();
    const send = (message: string): Promise<void> => writer.write(`${message}\n\n`);
    let pending: StudioEvent[] = [];

    const unsubscribe = studio.events.subscribe((event) => {
      if (!event.spaceId && !event.userId) return;
      if (pending.push(event) === 1) setTimeout(() => flush().catch(end), BATCH_MS);
    });
    async function flush(): Promise<void> {
      const events = pending;
      pending = [];
      if (await concernsCaller(context, events)) await send('data: changed');
    }
    const timer = setTimeout(end, LIFETIME_MS);
    function end(): void {
      clearTimeout(timer);
      unsubscribe();
      studio.stopping.removeEventListener('abort', end);
      writer.close().catch(() => undefined);
    }

    request.signal.addEventListener('abort', end);
    studio.stopping.addEventListener('abort', end);
    send('retry: 200').catch(end);
    return new Response(readable, {
      headers: { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' },
    });
  },
};

'use client';

import { useQueryClient } from '@tanstack/react-query';
import type { QueryClient } from '@tanstack/react-query';
import { useEffect } from 'react';

/** A query whose answer never changes, such as the files of a commit, sets `staleTime: 'static'`. */
export async function refreshQueries(client: QueryClient): Promise<void> {
  // A first fetch under way is not started again, yet its answer may be from before the change.
  const loading = client.getQueryCache().findAll({
    fetchStatus: 'fetching',
    predicate: (query) => query.state.data === undefined,
  });
  await client.invalidateQueries();
  await client.invalidateQueries({ predicate: (query) => loading.includes(query) });
}

/** Refreshes the page's queries whenever the server says that something has changed. */
export function useLiveUpdates(): void {
  const client = useQueryClient();
  useEffect(() => {
    let source: EventSource | undefined;
    let retry: ReturnType<typeof setTimeout> | undefined;
    const refresh = (): void => void refreshQueries(client);

    // A browser allows six connections to a host, so hidden tabs give theirs up.
    function connect(): void {
      clearTimeout(retry);
      source?.close();
      if (document.hidden) return;
      source = new EventSource('/api/events');
      source.onmessage = refresh;
      // Whatever changed while there was no connection was not heard.
      source.onopen = refresh;
      source.onerror = () => {
        if (source?.readyState === EventSource.CLOSED) retry = setTimeout(connect, 5000);
      };
    }

    connect();
    document.addEventListener('visibilitychange', connect);
    return () => {
      document.removeEventListener('visibilitychange', connect);
      clearTimeout(retry);
      source?.close();
    };
  }, [client]);
}

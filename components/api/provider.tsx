'use client';

import { MutationCache, QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { createTRPCClient, httpLink } from '@trpc/client';
import { createTRPCContext } from '@trpc/tanstack-react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { routes } from '@/components/routes';
import type { AppRouter } from '@/server/api';
import { errorCodeOf } from './errors';
import { refreshQueries } from './live-updates';

const { TRPCProvider, useTRPC, useTRPCClient } = createTRPCContext<AppRouter>();
export { useTRPC, useTRPCClient };

function leaveIfSignedOut(error: unknown): void {
  if (errorCodeOf(error) !== 'UNAUTHORIZED' || location.pathname === routes.signIn()) return;
  location.assign(routes.signIn(location.pathname + location.search));
}

function createQueryClient(): QueryClient {
  const client: QueryClient = new QueryClient({
    queryCache: new QueryCache({ onError: leaveIfSignedOut }),
    mutationCache: new MutationCache({ onSuccess: () => void refreshQueries(client) }),
    defaultOptions: {
      queries: {
        // A refusal will be a refusal again. The server may be on this machine, so offline is no bar.
        retry: (failures, error) => failures < 2 && errorCodeOf(error) === undefined,
        networkMode: 'always',
        refetchOnWindowFocus: false,
      },
      mutations: { networkMode: 'always' },
    },
  });
  return client;
}

function fetchOrExplain(url: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  return fetch(url, init).catch((cause: unknown) => {
    throw new Error('The server cannot be reached. Check that it is running.', { cause });
  });
}

/** Every successful mutation refreshes the page's queries, so none needs to say which. */
export function ApiProvider({ children }: { children: ReactNode }): ReactNode {
  const [queryClient] = useState(createQueryClient);
  const [trpcClient] = useState(() =>
    createTRPCClient<AppRouter>({
      links: [httpLink({ url: '/api/trpc', methodOverride: 'POST', fetch: fetchOrExplain })],
    }),
  );
  return (
    <QueryClientProvider client={queryClient}>
      <TRPCProvider trpcClient={trpcClient} queryClient={queryClient}>
        {children}
      </TRPCProvider>
    </QueryClientProvider>
  );
}

'use client';

import { useQuery } from '@tanstack/react-query';
import { Archive, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { Banner, Button, CodeText, EmptyState, Page, useRouteParam } from '@/components/ui';

/** Its pages start to load at once, without waiting to hear that the Space exists. */
export function SpaceFrame({ children }: { children: ReactNode }): ReactNode {
  const space = useRouteParam('space');
  const { data, error } = useQuery(useTRPC().spaces.get.queryOptions({ space }));
  if (error?.data?.code === 'NOT_FOUND') {
    return (
      <Page>
        <EmptyState
          icon={SearchX}
          title="Space not found"
          action={<Button href={routes.home()}>Go to your Spaces</Button>}
        >
          <CodeText>{error.message}</CodeText>
        </EmptyState>
      </Page>
    );
  }
  return (
    <>
      {data?.archived && (
        <Banner flush tone="warning" icon={Archive}>
          This Space is archived, so it is read-only. One of its admins can restore it in Settings.
        </Banner>
      )}
      {children}
    </>
  );
}

'use client';

import type { ReactNode } from 'react';
import { ErrorState, Page } from '@/components/ui';

export default function PageError({ error }: { error: Error }): ReactNode {
  return (
    <Page>
      <ErrorState title="This page has failed" error={error} onRetry={() => location.reload()} />
    </Page>
  );
}

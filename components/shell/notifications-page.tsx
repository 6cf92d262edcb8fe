'use client';

import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { Button, Card, Page, PageHeader, QueryBoundary } from '@/components/ui';
import { MarkAllReadButton, NotificationList } from './notification-list';

const PAGE_SIZE = 50;
const MOST_SHOWN = 1000;

export function NotificationsPage(): ReactNode {
  const [limit, setLimit] = useState(PAGE_SIZE);
  const inbox = useQuery(
    useTRPC().notifications.inbox.queryOptions({ limit }, { placeholderData: keepPreviousData }),
  );
  return (
    <Page width="narrow">
      <PageHeader
        title="Notifications"
        actions={<MarkAllReadButton unread={inbox.data?.unread ?? 0} />}
      />
      <Card flush>
        <QueryBoundary query={inbox}>
          {({ items }) => <NotificationList items={items} />}
        </QueryBoundary>
      </Card>
      {inbox.data?.hasMore && limit < MOST_SHOWN && (
        <Button
          className="self-center"
          loading={inbox.isPlaceholderData}
          onClick={() => setLimit(limit + PAGE_SIZE)}
        >
          Show older
        </Button>
      )}
    </Page>
  );
}

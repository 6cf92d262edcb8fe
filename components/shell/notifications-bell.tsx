'use client';

import { useQuery } from '@tanstack/react-query';
import { Bell } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import { routes } from '@/components/routes';
import { IconButton, Popover, QueryBoundary } from '@/components/ui';
import { MarkAllReadButton, NotificationList } from './notification-list';

export function NotificationsBell(): ReactNode {
  const inbox = useQuery(useTRPC().notifications.inbox.queryOptions({ limit: 6 }));
  const [isOpen, setOpen] = useState(false);
  const close = (): void => setOpen(false);
  const unread = inbox.data?.unread ?? 0;
  const trigger = (
    <IconButton
      icon={Bell}
      label={unread > 0 ? `Notifications, ${unread} unread` : 'Notifications'}
      className="relative"
    >
      {unread > 0 && (
        <span className="absolute -top-0.5 -right-0.5 min-w-4 rounded-full bg-accent-solid px-1 text-[10px]/4 text-white">
          {unread > 99 ? '99+' : unread}
        </span>
      )}
    </IconButton>
  );
  return (
    <Popover
      label="Notifications"
      trigger={trigger}
      open={isOpen}
      onOpenChange={setOpen}
      className="w-96"
    >
      <div className="flex items-center justify-between border-b py-2 pr-2 pl-4">
        <h2 className="font-semibold">Notifications</h2>
        <MarkAllReadButton unread={unread} />
      </div>
      <QueryBoundary query={inbox}>
        {({ items }) => <NotificationList items={items} onOpen={close} />}
      </QueryBoundary>
      <Link
        href={routes.notifications()}
        onClick={close}
        className="block border-t py-2 text-center text-xs font-medium text-muted -outline-offset-2 hover:bg-hover"
      >
        See all
      </Link>
    </Popover>
  );
}

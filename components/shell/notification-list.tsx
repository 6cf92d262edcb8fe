'use client';

import { useMutation } from '@tanstack/react-query';
import { clsx } from 'clsx';
import { CheckCheck, Inbox } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useTRPC } from '@/components/api';
import type { ApiOutputs } from '@/components/api';
import { Button, CodeText, EmptyState, RelativeTime, toastError } from '@/components/ui';

interface NotificationListProps {
  items: ApiOutputs['notifications']['inbox']['items'];
  onOpen?(): void;
}

export function NotificationList({ items, onOpen }: NotificationListProps): ReactNode {
  const markRead = useMutation(useTRPC().notifications.markRead.mutationOptions());
  if (items.length === 0) {
    return (
      <EmptyState icon={Inbox} title="Nothing yet">
        You hear here when a proposal needs you, and when yours is reviewed.
      </EmptyState>
    );
  }
  return (
    <ul className="divide-y">
      {items.map(({ id, path, title, body, space, createdAt, isRead }) => (
        <li key={id}>
          <Link
            href={path}
            prefetch={false}
            className="flex gap-2.5 px-4 py-2.5 -outline-offset-2 hover:bg-hover"
            onClick={() => {
              if (!isRead) markRead.mutate({ id });
              onOpen?.();
            }}
          >
            <span className={clsx('mt-1.5 size-2 shrink-0 rounded-full', !isRead && 'bg-accent')}>
              {!isRead && <span className="sr-only">Unread:</span>}
            </span>
            <span className="min-w-0 wrap-anywhere">
              <span className={clsx('block', !isRead && 'font-medium')}>
                <CodeText>{title}</CodeText>
              </span>
              <span className="line-clamp-2 text-muted">
                <CodeText>{body}</CodeText>
              </span>
              <span className="text-xs text-muted">
                {space} · <RelativeTime date={createdAt} />
              </span>
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

export function MarkAllReadButton({ unread }: { unread: number }): ReactNode {
  const markRead = useMutation(
    useTRPC().notifications.markRead.mutationOptions({ onError: toastError }),
  );
  return (
    <Button size="sm" icon={CheckCheck} disabled={unread === 0} onClick={() => markRead.mutate({})}>
      Mark all as read
    </Button>
  );
}

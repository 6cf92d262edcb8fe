import type { Notification, Prisma } from '@/server/db';
import type { Context } from '@/server/platform';
import { readableSpaces } from '@/server/policy';
import { pathOf } from './link';

export interface InboxItem extends Pick<
  Notification,
  'id' | 'event' | 'title' | 'body' | 'path' | 'createdAt'
> {
  space: string;
  isRead: boolean;
}

/** Losing access to a Space hides what one was told about it. */
async function visibleTo(context: Context): Promise<Prisma.NotificationRecipientWhereInput> {
  const spaceIds = (await readableSpaces(context)).map(({ id }) => id);
  return { userId: context.actor.id, notification: { spaceId: { in: spaceIds } } };
}

/** The newest first. */
export async function readInbox(
  context: Context,
  limit: number,
): Promise<{ unread: number; hasMore: boolean; items: InboxItem[] }> {
  const { db } = context.studio;
  const where = await visibleTo(context);
  const rows = await db.notificationRecipient.findMany({
    where,
    include: { notification: { include: { space: true } } },
    // Ids are UUIDs of version 7, which sort by time.
    orderBy: { notificationId: 'desc' },
    take: limit + 1,
  });
  const items = rows.slice(0, limit).map(({ notification, readAt }) => {
    const { id, event, title, body, createdAt, space } = notification;
    const path = pathOf(notification);
    return { id, event, title, body, path, createdAt, space: space.name, isRead: readAt !== null };
  });
  const unread = await db.notificationRecipient.count({ where: { ...where, readAt: null } });
  return { unread, hasMore: rows.length > limit, items };
}

/** Without an id, all of them. */
export async function markRead(context: Context, notificationId?: string): Promise<void> {
  const { studio, actor } = context;
  await studio.db.notificationRecipient.updateMany({
    where: { ...(await visibleTo(context)), notificationId, readAt: null },
    data: { readAt: new Date() },
  });
  studio.events.emit({ topic: 'notification.read', userId: actor.id });
}

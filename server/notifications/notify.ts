import { randomUUID } from 'node:crypto';
import { ACTIVE } from '@/server/auth';
import type { Tx } from '@/server/db';
import { enqueue } from '@/server/jobs';
import { announce } from '@/server/platform';
import { dispatchJob } from './dispatch';

export interface Notice {
  spaceId: string;
  /** Email addresses. One without an active account is passed over. */
  recipients: Iterable<string>;
  /** Such as `proposal.opened`; webhooks receive it as `type`. */
  event: string;
  /** Plain text, with names in backticks. */
  title: string;
  body?: string;
  /** Where it leads, below the Space's own URL: `/proposals/12`. */
  path: string;
  /** Under one key, each person and each webhook hears of it once. */
  dedupeKey?: string;
}

const MAX_TITLE = 300;
const MAX_BODY = 4000;

function storable(text: string, maxLength: number): string {
  const clipped = text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
  return clipped.replace(/\0|\p{Cs}/gu, '\uFFFD');
}

/**
 * Tells people, and the Space's webhooks, if and when the caller's transaction commits.
 * Whether a recipient may read the Space is decided when it is shown or sent to them.
 */
export async function notify(tx: Tx, notice: Notice): Promise<void> {
  const { spaceId, event, path, dedupeKey = randomUUID() } = notice;
  const title = storable(notice.title, MAX_TITLE);
  const body = storable(notice.body ?? '', MAX_BODY);
  const { count } = await tx.notification.createMany({
    data: { spaceId, event, title, body, path, dedupeKey },
    skipDuplicates: true,
  });
  const { id: notificationId } = await tx.notification.findUniqueOrThrow({
    where: { spaceId_dedupeKey: { spaceId, dedupeKey } },
  });

  const emails = [...notice.recipients].map((email) => storable(email, 254).toLowerCase());
  const users = await tx.user.findMany({ where: { ...ACTIVE, email: { in: emails } } });
  const added = await tx.notificationRecipient.createManyAndReturn({
    data: users.map(({ id }) => ({ userId: id, notificationId })),
    skipDuplicates: true,
  });
  const userIds = added.map(({ userId }) => userId);
  for (const userId of userIds) announce(tx, { topic: 'notification.new', userId });

  const isNew = count > 0;
  if (isNew || userIds.length > 0)
    await enqueue(tx, dispatchJob, { notificationId, userIds, isNew });
}

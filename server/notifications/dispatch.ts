import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { pathOf } from './link';
import { mailJob } from './mail';
import { hookJob } from './webhook-jobs';
import { newMessage } from './webhook-request';

interface Dispatch {
  notificationId: string;
  userIds: string[];
  /** False when only further people are being told. */
  isNew: boolean;
}

/** Gives each mail and each webhook a job of its own, so that one that fails repeats no other. */
export const dispatchJob: JobDefinition<Dispatch> = {
  name: 'notification.dispatch',
  async run(studio, { notificationId, userIds, isNew }) {
    const notification = await studio.db.notification.findUnique({
      where: { id: notificationId },
      include: { space: { include: { webhooks: true } } },
    });
    if (!notification) return;
    const { space, event, title, body, createdAt } = notification;
    const data = { space: space.name, title, body, url: studio.url + pathOf(notification) };
    const message = { ...newMessage(event, data, createdAt), id: notificationId };

    await studio.transaction(async (tx) => {
      for (const { id: webhookId } of isNew ? space.webhooks : []) {
        await enqueue(tx, hookJob, { webhookId, message });
      }
      for (const userId of studio.config.EOM_SMTP_URL ? userIds : []) {
        await enqueue(tx, mailJob, { notificationId, userId });
      }
    });
  },
};

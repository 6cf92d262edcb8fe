import type { Webhook } from '@/server/db';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { newMessage, postWebhook } from './webhook-request';
import type { WebhookMessage } from './webhook-request';

const ATTEMPTS = 12;

/** Sends to a Space's webhook and notes the outcome on it. Returns why it failed, if it did. */
export async function deliver(
  studio: Studio,
  { id, spaceId, url, secret }: Webhook,
  message: WebhookMessage,
): Promise<string | null> {
  const target = { url, secret: studio.secrets.decrypt(secret) };
  const lastError = await postWebhook(studio, target, message).then(() => null, messageOf);
  await studio.db.webhook.updateMany({
    where: { id },
    data: { lastAttemptAt: new Date(), lastError },
  });
  studio.events.emit({ topic: 'webhook.attempt', spaceId });
  return lastError;
}

export const hookJob: JobDefinition<{ webhookId: string; message: WebhookMessage }> = {
  name: 'notification.webhook',
  attempts: ATTEMPTS,
  async run(studio, { webhookId, message }) {
    const webhook = await studio.db.webhook.findUnique({ where: { id: webhookId } });
    const failure = webhook && (await deliver(studio, webhook, message));
    if (failure) throw new Error(failure);
  },
};

interface SealedWebhook {
  target: { url: string; secret: string };
  message: WebhookMessage;
}

export const singleWebhookJob: JobDefinition<{ sealed: string }> = {
  name: 'webhook.single',
  attempts: ATTEMPTS,
  run(studio, { sealed }) {
    const { target, message } = JSON.parse(studio.secrets.decrypt(sealed)) as SealedWebhook;
    return postWebhook(studio, target, message);
  },
};

/**
 * Queues one signed request, in the caller's transaction if there is one. It waits in the queue
 * encrypted, and its host is checked when it is sent; `allowedUrl` refuses one beforehand.
 */
export async function queueWebhook(
  studio: Studio,
  { event, data, ...target }: { url: string; secret: string; event: string; data: object },
): Promise<void> {
  const webhook: SealedWebhook = { target, message: newMessage(event, data) };
  const sealed = studio.secrets.encrypt(JSON.stringify(webhook));
  await studio.transaction((tx) => enqueue(tx, singleWebhookJob, { sealed }));
}

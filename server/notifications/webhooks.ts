import { recordAudit } from '@/server/audit';
import type { Webhook } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { allowedUrl } from './hosts';
import { deliver } from './webhook-jobs';
import { newMessage, newWebhookSecret } from './webhook-request';

export function listWebhooks({
  studio,
  space,
}: SpaceContext): Promise<Omit<Webhook, 'secret' | 'spaceId'>[]> {
  return studio.db.webhook.findMany({
    where: { spaceId: space.id },
    omit: { secret: true, spaceId: true },
    orderBy: { createdAt: 'asc' },
  });
}

/** Returns the signing secret, which is not shown again. */
export async function addWebhook(
  context: SpaceContext,
  address: string,
): Promise<{ id: string; secret: string }> {
  const { studio, space } = context;
  const url = await allowedUrl(studio, address);
  const secret = newWebhookSecret();
  return studio.transaction(async (tx) => {
    const { id } = await tx.webhook.create({
      data: { spaceId: space.id, url: url.href, secret: studio.secrets.encrypt(secret) },
    });
    await recordAudit(tx, context, { action: 'webhook.add', target: url.host });
    return { id, secret };
  });
}

async function requireWebhook({ studio, space }: SpaceContext, id: string): Promise<Webhook> {
  const webhook = await studio.db.webhook.findFirst({ where: { id, spaceId: space.id } });
  if (!webhook) throw new StudioError('NOT_FOUND', 'This Space has no such webhook.');
  return webhook;
}

export async function removeWebhook(context: SpaceContext, id: string): Promise<void> {
  await context.studio.transaction(async (tx) => {
    const { url } = await requireWebhook(context, id);
    await tx.webhook.delete({ where: { id } });
    await recordAudit(tx, context, { action: 'webhook.remove', target: new URL(url).host });
  });
}

export async function pingWebhook(
  context: SpaceContext,
  id: string,
): Promise<{ error: string | null }> {
  const message = newMessage('ping', { space: context.space.name });
  return { error: await deliver(context.studio, await requireWebhook(context, id), message) };
}

import type { ActionType } from '@/core/model';
import { recordAudit } from '@/server/audit';
import type { Space } from '@/server/db';
import { newWebhookSecret, notify, queueWebhook } from '@/server/notifications';
import type { SpaceContext, Studio } from '@/server/platform';
import type { InvocationView } from './view';

async function webhookSecret(studio: Studio, spaceId: string): Promise<string> {
  const data = { spaceId, secret: studio.secrets.encrypt(newWebhookSecret()) };
  await studio.db.actionSecret.createMany({ data, skipDuplicates: true });
  const { secret } = await studio.db.actionSecret.findUniqueOrThrow({ where: { spaceId } });
  return studio.secrets.decrypt(secret);
}

/** The key by which receivers verify the webhooks of the Space's actions. */
export function revealWebhookSecret(context: SpaceContext, rotate: boolean): Promise<string> {
  const { studio, space } = context;
  return studio.transaction(async (tx) => {
    if (rotate) await tx.actionSecret.deleteMany({ where: { spaceId: space.id } });
    const action = rotate ? 'action_secret.rotate' : 'action_secret.reveal';
    await recordAudit(tx, context, { action, target: space.name });
    return webhookSecret(studio, space.id);
  });
}

/** `who` is an email address, a role or `$caller`. */
async function recipientsOf(
  studio: Studio,
  spaceId: string,
  who: string,
  caller: string,
): Promise<string[]> {
  if (who === '$caller') return [caller];
  if (who.includes('@')) return [who];
  const holders = await studio.db.user.findMany({
    where: { grants: { some: { spaceId, role: who } } },
    select: { email: true },
  });
  return holders.map(({ email }) => email);
}

/** Only queues them, in the caller's transaction: nothing here waits on another host. */
export async function queueSideEffects(
  studio: Studio,
  space: Space,
  action: ActionType,
  invocation: InvocationView,
): Promise<void> {
  const { id, actor, target } = invocation;
  const event = 'action.invoked';
  for (const [index, effect] of action.sideEffects.entries()) {
    if ('webhook' in effect) {
      const secret = await webhookSecret(studio, space.id);
      const data = { space: space.name, ...invocation };
      await queueWebhook(studio, { url: effect.webhook, secret, event, data });
      continue;
    }
    await notify(studio.db, {
      spaceId: space.id,
      recipients: await recipientsOf(studio, space.id, effect.notify, actor),
      event,
      title: `${actor} ran \`${action.name}\``,
      body: effect.message,
      path: `/objects/${encodeURIComponent(target.type)}/${encodeURIComponent(target.id)}`,
      dedupeKey: `${id}:${index}`,
    });
  }
}

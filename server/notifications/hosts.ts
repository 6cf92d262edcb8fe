import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { Context, Studio } from '@/server/platform';

/** Takes `host`, `host:port` or a whole URL, and gives the host as `URL` spells it. */
function hostOf(text: string): string {
  const url = text.includes('://') ? text : `https://${text}`;
  const host = URL.canParse(url) ? new URL(url).host : '';
  if (/^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(host)) return host;
  throw new StudioError(
    'BAD_REQUEST',
    'Give one host, such as `hooks.example.com` or `ci.example.com:8443`. Wildcards are not taken.',
  );
}

export async function listWebhookHosts(studio: Studio): Promise<string[]> {
  const rows = await studio.db.webhookHost.findMany({ orderBy: { host: 'asc' } });
  return rows.map(({ host }) => host);
}

export async function allowWebhookHost(context: Context, text: string): Promise<void> {
  const host = hostOf(text);
  await context.studio.transaction(async (tx) => {
    const { count } = await tx.webhookHost.createMany({ data: { host }, skipDuplicates: true });
    if (count > 0) await recordAudit(tx, context, { action: 'webhook_host.allow', target: host });
  });
}

export async function removeWebhookHost(context: Context, host: string): Promise<void> {
  await context.studio.transaction(async (tx) => {
    const { count } = await tx.webhookHost.deleteMany({ where: { host } });
    if (count === 0) throw new StudioError('NOT_FOUND', `\`${host}\` is not an allowed host.`);
    await recordAudit(tx, context, { action: 'webhook_host.remove', target: host });
  });
}

/** Throws unless a webhook may be sent there. */
export async function allowedUrl(studio: Studio, text: string): Promise<URL> {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.username || url.password) {
    throw new StudioError(
      'BAD_REQUEST',
      'Give an http:// or https:// URL without a user name or password.',
    );
  }
  if (await studio.db.webhookHost.findUnique({ where: { host: url.host } })) return url;
  throw new StudioError(
    'FORBIDDEN',
    `Webhooks and mirrors may not go to \`${url.host}\`. An admin of the installation can allow it on the Administration page.`,
  );
}

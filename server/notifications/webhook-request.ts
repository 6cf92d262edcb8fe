import { createHmac, randomBytes, randomUUID } from 'node:crypto';
import { messageOf } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { allowedUrl } from './hosts';

const SECRET_PREFIX = 'whsec_';
const TIMEOUT_MS = 10_000;
const MAX_REDIRECTS = 3;

/** The id is the same on every try, so that a receiver can drop a repeat. */
export interface WebhookMessage {
  id: string;
  body: string;
}

export function newMessage(type: string, data: object, timestamp = new Date()): WebhookMessage {
  return { id: randomUUID(), body: JSON.stringify({ type, timestamp, data }) };
}

export function newWebhookSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/** As Standard Webhooks defines them, so that its libraries verify a request. */
function signedHeaders(secret: string, { id, body }: WebhookMessage): Record<string, string> {
  const key = secret.startsWith(SECRET_PREFIX)
    ? Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64')
    : secret;
  const timestamp = String(Math.floor(Date.now() / 1000));
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return {
    'content-type': 'application/json',
    'user-agent': 'eom-studio',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': `v1,${signature}`,
  };
}

/** Throws unless it is answered with success. Errors name only the host: a path may be a secret. */
export async function postWebhook(
  studio: Studio,
  target: { url: string; secret: string },
  message: WebhookMessage,
): Promise<void> {
  const request: RequestInit = {
    method: 'POST',
    headers: signedHeaders(target.secret, message),
    body: message.body,
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  };
  let next = target.url;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const url = await allowedUrl(studio, next);
    const response = await fetch(url, request).catch((error: Error) => {
      throw new Error(`\`${url.host}\` did not answer: ${messageOf(error.cause ?? error)}`);
    });
    await response.body?.cancel();
    if (response.ok) return;
    const location = [301, 302, 307, 308].includes(response.status)
      ? response.headers.get('location')
      : null;
    if (!location) throw new Error(`\`${url.host}\` answered with status ${response.status}.`);
    next = new URL(location, url).href;
  }
  throw new Error(`The request was redirected more than ${MAX_REDIRECTS} times.`);
}

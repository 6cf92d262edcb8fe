import { messageOf, StoreError } from '../errors';
import { parseJson, printJson } from './json';

export const DEFAULT_TIMEOUT_MS = 30_000;

export interface HttpRequest {
  method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** From the endpoint's URL on, with names already encoded. */
  path: string;
  body?: unknown;
  /** Sent as newline-delimited JSON, in place of `body`. */
  lines?: readonly unknown[];
  authorization?: string;
  timeoutMs?: number;
}

export interface HttpAnswer {
  status: number;
  /** Parsed when the server says that it is JSON, else text. */
  body: unknown;
}

export function hideSecrets(text: string, secrets: readonly (string | undefined)[]): string {
  return secrets.reduce<string>(
    (shown, secret) => (secret ? shown.replaceAll(secret, '***') : shown),
    text,
  );
}

/** A store that speaks JSON over HTTP. Its errors never hold a secret. */
export class HttpEndpoint {
  private readonly base: string;

  constructor(
    private readonly product: string,
    url: string,
    private readonly secrets: readonly (string | undefined)[],
  ) {
    const { origin, pathname } = new URL(url);
    this.base = origin + pathname.replace(/\/+$/, '');
  }

  /** Gives every answer, whatever its status, and throws when there is none. */
  async send(request: HttpRequest): Promise<HttpAnswer> {
    const { method, path, body, lines, authorization, timeoutMs = DEFAULT_TIMEOUT_MS } = request;
    let response: Response;
    let text: string;
    try {
      response = await fetch(this.base + path, {
        method,
        headers: {
          'content-type': lines ? 'application/x-ndjson' : 'application/json',
          ...(authorization && { authorization }),
        },
        body: lines
          ? lines.map((line) => `${printJson(line)}\n`).join('')
          : body === undefined
            ? undefined
            : printJson(body),
        // A redirect would send the request, and perhaps a password, to a host that no admin chose.
        redirect: 'manual',
        signal: AbortSignal.timeout(timeoutMs),
      });
      text = await response.text();
    } catch (error) {
      throw this.silence(error, timeoutMs);
    }

    const { status, headers } = response;
    if (status >= 300 && status < 400) {
      const advice = "Redirects are not followed: enter the server's own address.";
      throw new StoreError('refused', `${this.base} answered with a redirect. ${advice}`);
    }
    if (!text || !headers.get('content-type')?.includes('json')) return { status, body: text };
    try {
      return { status, body: parseJson(text) };
    } catch {
      throw this.impostor();
    }
  }

  /** The error for an answer that is no success. `reason` is the store's own, if it gave one. */
  refusal(status: number, reason: string | undefined): StoreError {
    const code = [429, 502, 503].includes(status) ? 'unreachable' : 'refused';
    const message = reason ?? `${this.product} at ${this.base} answered with HTTP ${status}.`;
    const isLate = status === 408 || status === 504;
    return new StoreError(isLate ? 'timeout' : code, hideSecrets(message, this.secrets));
  }

  impostor(): StoreError {
    return new StoreError('refused', `${this.base} does not answer as ${this.product} does.`);
  }

  private silence(error: unknown, timeoutMs: number): StoreError {
    const server = `${this.product} at ${this.base}`;
    if (error instanceof Error && error.name === 'TimeoutError') {
      return new StoreError('timeout', `${server} did not answer within ${timeoutMs / 1000} s.`);
    }
    const cause = messageOf(error instanceof Error ? (error.cause ?? error) : error);
    const message = `${server} cannot be reached: ${cause}`;
    return new StoreError('unreachable', hideSecrets(message, this.secrets));
  }
}

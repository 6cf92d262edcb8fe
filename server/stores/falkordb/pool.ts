/**
 * Built on the Redis client that the `falkordb` package wraps, because that package rounds integers
 * past 2^53 and writes the keys of a map parameter into the query without quoting them.
 */
import { createClient, ErrorReply, RESP_TYPES } from '@redis/client';
import type { RedisClientType } from '@redis/client';
import { messageOf, StoreError } from '../errors';

/** The server answers one query at a time on each connection. */
const POOL_SIZE = 16;
const CONNECT_TIMEOUT_MS = 10_000;

/** As text, because a JavaScript number would round integers past 2^53. */
const EXACT_INTEGERS = { typeMapping: { [RESP_TYPES.NUMBER]: String } };

const AS_BYTES = { typeMapping: { [RESP_TYPES.BLOB_STRING]: Buffer } };

type Client = RedisClientType;

function openClient(url: string): Client {
  const socket = { connectTimeout: CONNECT_TIMEOUT_MS, reconnectStrategy: false } as const;
  const client: Client = url.startsWith('unix://')
    ? createClient({ socket: { ...socket, path: url.slice('unix://'.length), tls: false } })
    : createClient({ socket, url: url.replace(/^falkor(?:db)?(s?):/, 'redis$1:') });
  // A lost connection fails the command that was using it, which is where it is reported.
  client.on('error', () => undefined);
  return client;
}

function asStoreError(cause: unknown): StoreError {
  if (cause instanceof StoreError) return cause;
  const message = messageOf(cause);
  if (!(cause instanceof ErrorReply) || message.startsWith('LOADING')) {
    return new StoreError('unreachable', `FalkorDB cannot be reached: ${message}`, { cause });
  }
  if (message.startsWith('Query timed out')) return new StoreError('timeout', message, { cause });
  const broken = /^(unique|mandatory) constraint violation/i.test(message);
  return new StoreError(broken ? 'constraint' : 'refused', message, { cause });
}

/** Connections are opened on demand, so a server that comes back is found by the next command. */
export class ClientPool {
  private readonly clients = new Set<Client>();
  private readonly idle: Client[] = [];
  private readonly waiting: (() => void)[] = [];
  private busy = 0;
  private closed = false;

  constructor(private readonly url: string) {}

  /** `patienceMs` is for a server that has gone silent; queries carry their own time limit. */
  async send(command: (string | Buffer)[], patienceMs?: number, asBytes = false): Promise<unknown> {
    if (this.busy < POOL_SIZE) this.busy += 1;
    else await new Promise<void>((resolve) => this.waiting.push(resolve));
    let client: Client | undefined;
    let timer: NodeJS.Timeout | undefined;
    try {
      client = this.take();
      const taken = client;
      const silence = new Promise<never>((_, reject) => {
        if (patienceMs === undefined) return;
        timer = setTimeout(() => {
          reject(new StoreError('timeout', 'FalkorDB did not answer in time.'));
          this.discard(taken);
        }, patienceMs);
      });
      if (!client.isOpen) await Promise.race([client.connect(), silence]);
      return await Promise.race([
        client.sendCommand(command, asBytes ? AS_BYTES : EXACT_INTEGERS),
        silence,
      ]);
    } catch (error) {
      throw asStoreError(error);
    } finally {
      clearTimeout(timer);
      this.release(client);
    }
  }

  close(): void {
    this.closed = true;
    for (const client of this.clients) this.discard(client);
  }

  private take(): Client {
    if (this.closed) throw new Error('the connection is closed');
    for (let client = this.idle.pop(); client; client = this.idle.pop()) {
      if (client.isReady) return client;
      this.discard(client);
    }
    const client = openClient(this.url);
    this.clients.add(client);
    return client;
  }

  private release(client: Client | undefined): void {
    if (client?.isReady) this.idle.push(client);
    else if (client) this.discard(client);
    const next = this.waiting.shift();
    if (next) next();
    else this.busy -= 1;
  }

  private discard(client: Client): void {
    this.clients.delete(client);
    if (client.isOpen) client.destroy();
  }
}

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage, RequestListener, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

const DRAIN_MS = 10_000;
const IDLE_SWEEP_MS = 50;
// Longer than proxies and clients keep a connection, so that it is never closed under a request.
const KEEP_ALIVE_MS = 75_000;

export interface Listener {
  server: Server;
  address: string;
  /** Until this is called, every request is answered with 503. */
  serve(handler: RequestListener): void;
  /** Lets requests under way finish. */
  close(): Promise<void>;
}

function stillStarting(_request: IncomingMessage, response: ServerResponse): void {
  response.writeHead(503, { 'content-type': 'application/json', 'retry-after': '1', refresh: '1' });
  response.end(JSON.stringify({ status: 'starting' }));
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === 'EADDRINUSE') return `Port ${port} is in use. Choose another with --port.`;
  return `Cannot listen on ${host}, port ${port}: ${error.message}`;
}

function addressOf(server: Server, host: string): string {
  const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
  const { port } = server.address() as AddressInfo;
  return `http://${name.includes(':') ? `[${name}]` : name}:${port}`;
}

export async function listen(host: string, port: number): Promise<Listener> {
  let handler: RequestListener = stillStarting;
  // No limit on a request's time: a load streams its file for as long as it takes.
  const options = { keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: 0, headersTimeout: 90_000 };
  const server = createServer(options, (request, response) => handler(request, response));
  await once(server.listen(port, host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    throw new Error(explain(cause, host, port), { cause });
  });

  return {
    server,
    address: addressOf(server, host),
    serve: (next) => (handler = next),
    async close() {
      if (!server.listening) return;
      const sweep = setInterval(() => server.closeIdleConnections(), IDLE_SWEEP_MS);
      const signal = AbortSignal.timeout(DRAIN_MS);
      await once(server.close(), 'close', { signal }).catch(() => server.closeAllConnections());
      clearInterval(sweep);
    },
  };
}

/** Between Node's HTTP objects and the Request and Response that the handlers use. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { StudioError } from '@/server/platform';

export function headersOf({ headers }: IncomingMessage): Headers {
  return new Headers(
    Object.entries(headers).map(([name, value]): [string, string] => [name, String(value)]),
  );
}

function tooLarge(maxBytes: number): StudioError {
  const limit = maxBytes < 2 ** 20 ? `${maxBytes / 2 ** 10} KB` : `${maxBytes / 2 ** 20} MB`;
  return new StudioError('PAYLOAD_TOO_LARGE', `The request is over the limit of ${limit}.`);
}

function limitedBody(incoming: IncomingMessage, maxBytes: number): ReadableStream<Uint8Array> {
  if (Number(incoming.headers['content-length']) > maxBytes) throw tooLarge(maxBytes);
  const chunks: AsyncIterator<Buffer> = incoming.iterator({ destroyOnReturn: false });
  let received = 0;
  const source: UnderlyingDefaultSource<Uint8Array> = {
    async pull(controller) {
      const next = await chunks.next();
      if (next.done) return controller.close();
      received += next.value.length;
      if (received > maxBytes) throw tooLarge(maxBytes);
      controller.enqueue(next.value);
    },
    cancel: async () => void (await chunks.return?.()),
  };
  return new ReadableStream(source, { highWaterMark: 0 });
}

export function toRequest(
  incoming: IncomingMessage,
  { url, headers, signal }: { url: URL; headers: Headers; signal: AbortSignal },
  maxBodyBytes: number,
): Request {
  const { method = 'GET' } = incoming;
  const body = ['GET', 'HEAD'].includes(method) ? null : limitedBody(incoming, maxBodyBytes);
  return new Request(url, { method, headers, body, signal, duplex: 'half' } as RequestInit);
}

export async function send(outgoing: ServerResponse, response: Response): Promise<void> {
  outgoing.statusCode = response.status;
  response.headers.forEach((value, name) => {
    outgoing.setHeader(name, name === 'set-cookie' ? response.headers.getSetCookie() : value);
  });
  if (!response.body) return void outgoing.end();
  // Such an answer is already whole, and piping it would cost more than making it did.
  if (
    response.headers.get('content-type') === 'application/json' &&
    !response.headers.has('content-disposition')
  ) {
    return void outgoing.end(await response.text());
  }
  try {
    await pipeline(Readable.fromWeb(response.body as NodeWebStream), outgoing);
  } catch (error) {
    const hasClientLeft = (error as NodeJS.ErrnoException).code === 'ERR_STREAM_PREMATURE_CLOSE';
    if (!hasClientLeft) throw error;
  }
}

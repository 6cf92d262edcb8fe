import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { StudioError } from '@/server/platform';

const LONGEST_LINE = 64 * 2 ** 20;

type Bytes = AsyncIterable<Uint8Array>;

/** The first two bytes, and the whole stream still unread. */
async function peek(bytes: Bytes): Promise<[start: string, whole: Bytes]> {
  const iterator = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const next = await iterator.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* whole(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.toString('hex', 0, 2), whole()];
}

async function* textOf(given: Bytes): AsyncGenerator<string> {
  const [start, bytes] = await peek(given);
  // A failure anywhere in the pipeline reaches its reader, so the callback has nothing to do.
  if (start === '1f8b')
    return yield* textOf(pipeline(Readable.from(bytes), createGunzip(), () => undefined));
  // PowerShell's `>` writes UTF-16.
  const decoder = new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[start] ?? 'utf-8');
  for await (const chunk of bytes) yield decoder.decode(chunk, { stream: true });
}

/** The lines that are not blank, with their numbers. The file may be gzipped. */
export async function* linesOf(bytes: Bytes): AsyncGenerator<[number: number, text: string]> {
  let number = 0;
  let rest = '';
  try {
    for await (const text of textOf(bytes)) {
      const lines = text.split('\n');
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      if (rest.length > LONGEST_LINE)
        throw new StudioError(
          'PAYLOAD_TOO_LARGE',
          `Line ${number + lines.length + 1} is longer than any that an export has.`,
        );
      for (const line of lines) {
        number += 1;
        if (line.trim()) yield [number, line.trim()];
      }
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code?.startsWith('Z_')) throw error;
    throw new StudioError(
      'UNPROCESSABLE_CONTENT',
      'The gzip file is cut short or damaged. Nothing was imported.',
    );
  }
  if (rest.trim()) yield [number + 1, rest.trim()];
}

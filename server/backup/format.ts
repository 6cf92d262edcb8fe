/** A backup is gzipped JSON Lines: a header, then tables, graphs and files, then an end marker. */
import { createReadStream, createWriteStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { z } from 'zod';
import { messageOf, StudioError } from '@/server/platform';

export const BACKUP_FORMAT = 1;

const HEADER = z.object({
  type: z.literal('eom-backup'),
  format: z.number(),
  createdAt: z.string(),
  migrations: z.array(z.string()),
  keys: z.array(z.string().regex(/^[0-9a-f]{64}$/)),
});

/** `data` is base64. A long graph or file comes as several entries in a row. */
const PART = { name: z.string(), data: z.string() };

const ENTRY = z.discriminatedUnion('type', [
  HEADER,
  z.object({
    type: z.literal('rows'),
    name: z.string(),
    columns: z.array(z.string()),
    json: z.string(),
  }),
  z.object({ type: z.literal('graph'), ...PART }),
  z.object({ type: z.literal('file'), ...PART }),
  z.object({ type: z.literal('end'), entries: z.number() }),
]);

export type Header = z.infer<typeof HEADER>;
export type Entry = z.infer<typeof ENTRY>;
export type Append = (entry: Entry) => Promise<void>;

const PART_BYTES = 3 * 2 ** 20;

export async function appendBytes(
  append: Append,
  type: 'graph' | 'file',
  name: string,
  bytes: Buffer,
): Promise<void> {
  for (let start = 0; start === 0 || start < bytes.length; start += PART_BYTES) {
    await append({ type, name, data: bytes.toString('base64', start, start + PART_BYTES) });
  }
}

export async function writeEntries(
  file: string,
  fill: (append: Append) => Promise<void>,
): Promise<void> {
  const gzip = createGzip({ level: 1 });
  const written = pipeline(gzip, createWriteStream(file, { mode: 0o600, flush: true }));
  let entries = 0;
  const append: Append = (entry) =>
    new Promise((resolve, reject) => {
      entries += 1;
      gzip.once('error', reject);
      gzip.write(`${JSON.stringify(entry)}\n`, (error) => {
        gzip.off('error', reject);
        if (error) reject(gzip.errored ?? error);
        else resolve();
      });
    });
  const filled = fill(append)
    .then(() => append({ type: 'end', entries }))
    .finally(() => gzip.end());
  await Promise.all([filled, written]);
}

export function unusable(reason: string): StudioError {
  return new StudioError(
    'UNPROCESSABLE_CONTENT',
    `This backup cannot be restored: ${reason}. Nothing was changed.`,
  );
}

/** Throws at the end unless the whole backup was there. */
export async function* readEntries(file: string): AsyncGenerator<Entry> {
  const source = createReadStream(file);
  let count = 0;
  let isWhole = false;
  try {
    for await (const line of createInterface({ input: source.pipe(createGunzip()) })) {
      const entry = ENTRY.parse(JSON.parse(line));
      if ((count === 0) !== (entry.type === 'eom-backup')) throw new Error('no header');
      isWhole = entry.type === 'end' && entry.entries === count;
      count += 1;
      yield entry;
    }
  } catch (error) {
    if (count === 0) throw unusable('it is not a file that `eom backup` wrote, or it is cut short');
    throw unusable(`it is cut short or damaged (${messageOf(error).slice(0, 100)})`);
  } finally {
    source.destroy();
  }
  if (!isWhole) throw unusable('it is cut short');
}

/** The graphs, or the files, each whole. */
export async function* readBytes(
  file: string,
  type: 'graph' | 'file',
): AsyncGenerator<[name: string, bytes: Buffer]> {
  let name: string | undefined;
  let parts: Buffer[] = [];
  for await (const entry of readEntries(file)) {
    const part = entry.type === type && 'data' in entry ? entry : undefined;
    if (name !== undefined && part?.name !== name) {
      yield [name, Buffer.concat(parts)];
      parts = [];
    }
    name = part?.name;
    if (part) parts.push(Buffer.from(part.data, 'base64'));
  }
}

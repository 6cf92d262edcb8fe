import { createWriteStream } from 'node:fs';
import { rename, rm, stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';

/** Saves an answer for its owner alone to read. An earlier file of that name stays until it is whole. */
export async function saveResponse(
  { body }: Response,
  file: string,
): Promise<{ file: string; bytes: number }> {
  const draft = `${file}.partial`;
  try {
    await pipeline(
      Readable.fromWeb(body as ReadableStream),
      createWriteStream(draft, { mode: 0o600, flush: true }),
    );
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
  return { file, bytes: (await stat(file)).size };
}

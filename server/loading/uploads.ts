/** Uploaded files wait in the data folder, so that a load outlives its client and a restart. */
import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import { StudioError } from '@/server/platform';
import type { SpaceContext, Studio } from '@/server/platform';

export const LARGEST_UPLOAD = 20 * 2 ** 30;

const DAY_MS = 86_400_000;

export interface Upload {
  id: string;
  path: string;
  name: string;
  bytes: number;
}

export function loadFolder({ config }: Studio, spaceId: string): string {
  return path.join(config.EOM_DATA_DIR, 'loads', spaceId);
}

export function uploadPath(studio: Studio, spaceId: string, id: string): string {
  return path.join(loadFolder(studio, spaceId), `${id}.upload`);
}

export async function removeUpload(studio: Studio, spaceId: string, id: string): Promise<void> {
  const file = uploadPath(studio, spaceId, id);
  await rm(`${file}.json`, { force: true });
  await rm(file, { force: true });
}

export async function removeLoadFiles(studio: Studio, spaceId: string): Promise<void> {
  await rm(loadFolder(studio, spaceId), { recursive: true, force: true });
}

function expire(studio: Studio, payload: { spaceId: string; id: string }): Promise<void> {
  const runAt = new Date(Date.now() + DAY_MS);
  return studio.transaction((tx) => enqueue(tx, expireUploadJob, payload, { runAt }));
}

export const expireUploadJob: JobDefinition<{ spaceId: string; id: string }> = {
  name: 'upload.expire',
  async run(studio, { spaceId, id }) {
    const where = { uploadId: id, finishedAt: null };
    if ((await studio.db.load.count({ where })) > 0) await expire(studio, { spaceId, id });
    else await removeUpload(studio, spaceId, id);
  },
};

export async function saveUpload(
  { studio, actor, space }: SpaceContext,
  name: string,
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<Omit<Upload, 'path'>> {
  const id = randomUUID();
  const file = uploadPath(studio, space.id, id);
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  await expire(studio, { spaceId: space.id, id });
  try {
    await pipeline(content, createWriteStream(file, { flush: true }));
    await writeFile(`${file}.json`, JSON.stringify({ name, userId: actor.id }), { flush: true });
  } catch (error) {
    await removeUpload(studio, space.id, id);
    throw error;
  }
  return { id, name, bytes: (await stat(file)).size };
}

/** Only whoever sent a file may see or load it: its values are not masked. */
export async function requireUpload(
  { studio, actor, space }: SpaceContext,
  id: string,
): Promise<Upload> {
  const file = uploadPath(studio, space.id, id);
  const facts = await readFile(`${file}.json`, 'utf8').catch(() => '{}');
  const { name, userId } = JSON.parse(facts) as { name: string; userId?: string };
  if (userId === actor.id) return { id, path: file, name, bytes: (await stat(file)).size };
  throw new StudioError(
    'NOT_FOUND',
    'The file is no longer here: it is kept until it is loaded, or for a day. Send it again.',
  );
}

/** A backup passes through a file, so that no lock is held for as long as a client takes. */
import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { recordAudit } from '@/server/audit';
import type { Context, Studio } from '@/server/platform';
import { restoreBackup } from './restore';
import type { Restored } from './restore';
import { writeBackup } from './write';

export const SCRATCH_PREFIX = 'unfinished-';

export function backupsFolder({ config }: Studio): string {
  return path.join(config.EOM_DATA_DIR, 'backups');
}

export async function scratchFile(
  studio: Studio,
): Promise<{ file: string; remove(): Promise<void> }> {
  await mkdir(backupsFolder(studio), { recursive: true, mode: 0o700 });
  const folder = await mkdtemp(path.join(backupsFolder(studio), SCRATCH_PREFIX));
  return {
    file: path.join(folder, 'backup'),
    remove: () => rm(folder, { recursive: true, force: true }),
  };
}

export async function downloadBackup(
  context: Context,
): Promise<{ body: ReadableStream; bytes: number }> {
  const { studio } = context;
  await studio.transaction((tx) =>
    recordAudit(tx, context, { action: 'studio.backup', target: 'everything' }),
  );
  const { file, remove } = await scratchFile(studio);
  try {
    await writeBackup(studio, file);
    const { size } = await stat(file);
    const stream = createReadStream(file).on('close', () => void remove().catch(() => undefined));
    return { body: Readable.toWeb(stream) as ReadableStream, bytes: size };
  } catch (error) {
    await remove();
    throw error;
  }
}

export async function uploadBackup(context: Context, body: ReadableStream): Promise<Restored> {
  const { file, remove } = await scratchFile(context.studio);
  try {
    await pipeline(
      Readable.fromWeb(body as NodeWebStream),
      createWriteStream(file, { mode: 0o600 }),
    );
    return await restoreBackup(context, file);
  } finally {
    await remove();
  }
}

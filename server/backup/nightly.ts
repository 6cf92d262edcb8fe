import { readdir, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { enqueue } from '@/server/jobs';
import type { JobDefinition } from '@/server/jobs';
import type { Studio } from '@/server/platform';
import { backupsFolder, SCRATCH_PREFIX, scratchFile } from './transfer';
import { writeBackup } from './write';

const HOUR_UTC = 3;
const DAY_MS = 86_400_000;
const NIGHTLY = /^nightly-.*\.eom-backup$/;

async function prune(studio: Studio): Promise<void> {
  const folder = backupsFolder(studio);
  const names = (await readdir(folder)).sort().reverse();
  const surplus = names
    .filter((name) => NIGHTLY.test(name))
    .slice(studio.config.EOM_NIGHTLY_BACKUPS);
  for (const name of names) {
    const target = path.join(folder, name);
    const isAbandoned =
      name.startsWith(SCRATCH_PREFIX) && (await stat(target)).mtimeMs < Date.now() - DAY_MS;
    if (isAbandoned || surplus.includes(name)) await rm(target, { recursive: true });
  }
}

function isWanted({ config }: Studio): boolean {
  return !config.DATABASE_URL && config.EOM_NIGHTLY_BACKUPS > 0;
}

export const nightlyBackupJob: JobDefinition<object> = {
  name: 'backup.nightly',
  async run(studio) {
    if (!isWanted(studio)) return;
    await scheduleNightlyBackup(studio);
    const { file, remove } = await scratchFile(studio);
    try {
      await writeBackup(studio, file);
      const day = new Date().toISOString().slice(0, 10);
      await rename(file, path.join(backupsFolder(studio), `nightly-${day}.eom-backup`));
    } finally {
      await remove();
    }
    await prune(studio);
  },
};

/** One that fell due while the server was down is still in the queue, and runs at the next start. */
export async function scheduleNightlyBackup(studio: Studio): Promise<void> {
  if (!isWanted(studio)) return;
  const today = new Date().setUTCHours(HOUR_UTC, 0, 0, 0);
  const runAt = new Date(today > Date.now() ? today : today + DAY_MS);
  await studio.transaction((tx) => enqueue(tx, nightlyBackupJob, {}, { key: 'next', runAt }));
}

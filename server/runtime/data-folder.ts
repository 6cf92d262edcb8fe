import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { version } from '@/package.json';
import { messageOf } from '@/server/platform';

/** Raised whenever an older release could no longer open the folder. */
const DATA_FORMAT = 1;

/** Refuses a folder that a newer release wrote. */
export async function checkFormat(folder: string): Promise<void> {
  const file = path.join(folder, 'FORMAT');
  if (!existsSync(file)) {
    await writeFile(`${file}.new`, `${DATA_FORMAT}\n`, { flush: true });
    await rename(`${file}.new`, file);
  }
  const text = (await readFile(file, 'utf8')).trim();
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${file} should hold a format number.`);
  if (Number(text) > DATA_FORMAT) {
    throw new Error(
      `${folder} is in data format ${text}, and EOM Studio ${version} reads up to format ${DATA_FORMAT}. Upgrade EOM Studio.`,
    );
  }
}

export async function createDataFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((cause: unknown) => {
    throw new Error(`${folder} cannot be the data folder: ${messageOf(cause)}`, { cause });
  });
}

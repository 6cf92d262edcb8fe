import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import { dataGraphName } from '@/core/targets';
import { appliedMigrations, listTables, readRows } from '@/server/db';
import type { Space } from '@/server/db';
import { dataLock, publishLock } from '@/server/graphs';
import { requireGraph } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { SPACE_NAMES_LOCK } from '@/server/spaces';
import { appendBytes, BACKUP_FORMAT, writeEntries } from './format';
import type { Append } from './format';

/** Refs are left out: they are written anew from the database. */
const REPOSITORY_FILE =
  /^repos\/[\w-]+\.git\/objects\/([0-9a-f]{2}\/[0-9a-f]{38}|pack\/pack-[0-9a-f]+\.(pack|idx))$/;
const LOAD_FILE = /^loads\/[\w-]+\/[\w-]+\.(upload|rejects\.csv)$/;

export function isBackedUp(file: string): boolean {
  return REPOSITORY_FILE.test(file) || LOAD_FILE.test(file);
}

/** Runs `work` while no Space is created, published or written to. */
function whileStill<Result>(
  studio: Studio,
  work: (spaces: Space[]) => Promise<Result>,
): Promise<Result> {
  const { locks } = studio;
  return locks.exclusive(SPACE_NAMES_LOCK, async () => {
    const spaces = await studio.db.space.findMany({ orderBy: { id: 'asc' } });
    const names = [...spaces.map(publishLock), ...spaces.map(dataLock)];
    const holding = (index: number): Promise<Result> =>
      index < names.length
        ? locks.exclusive(names[index]!, () => holding(index + 1))
        : work(spaces);
    return holding(0);
  });
}

function appendDatabase(studio: Studio, append: Append): Promise<void> {
  return studio.transaction(async (tx) => {
    await tx.$executeRaw`SET TRANSACTION ISOLATION LEVEL REPEATABLE READ`;
    await append({
      type: 'eom-backup',
      format: BACKUP_FORMAT,
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(tx),
      keys: studio.secrets.masterKeys(),
    });
    for (const table of await listTables(tx)) {
      for await (const json of readRows(tx, table)) await append({ type: 'rows', ...table, json });
    }
  });
}

async function appendGraph(studio: Studio, space: Space, append: Append): Promise<void> {
  // A Space that was published has data, and a backup without it must not pass for whole.
  if (!studio.graph.connection && space.dataVersion === null) return;
  const name = dataGraphName(space.storeKey);
  const dump = await requireGraph(studio).dumpGraph(name);
  if (dump) await appendBytes(append, 'graph', name, dump);
}

async function appendFolder(studio: Studio, folder: string, append: Append): Promise<void> {
  const root = studio.config.EOM_DATA_DIR;
  if (!existsSync(path.join(root, folder))) return;
  for (const inner of await readdir(path.join(root, folder), { recursive: true })) {
    const name = `${folder}/${inner.replaceAll(path.sep, '/')}`;
    if (!isBackedUp(name)) continue;
    // A load that ends meanwhile takes its upload with it.
    const bytes = await readFile(path.join(root, name)).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT' || !LOAD_FILE.test(name)) throw error;
    });
    if (bytes) await appendBytes(append, 'file', name, bytes);
  }
}

/** One moment of the whole installation. Sandboxes and the meta-graph are made anew on restore. */
export function writeBackup(studio: Studio, file: string): Promise<void> {
  return writeEntries(file, async (append) => {
    const spaces = await whileStill(studio, async (still) => {
      await appendDatabase(studio, append);
      for (const space of still) await appendGraph(studio, space, append);
      return still;
    });
    // Git's objects are only ever added, so all that the database named is there.
    for (const { id } of spaces) {
      await appendFolder(studio, `repos/${id}.git/objects`, append);
      await appendFolder(studio, `loads/${id}`, append);
    }
  });
}

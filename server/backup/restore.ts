import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { recordAudit } from '@/server/audit';
import {
  advanceSequences,
  appliedMigrations,
  emptyTables,
  insertRows,
  listTables,
} from '@/server/db';
import type { Table, Tx } from '@/server/db';
import { mirrorAllRefs, repositoryOf } from '@/server/git';
import { settleAllSandboxes } from '@/server/graphs';
import { requireGraph, StudioError } from '@/server/platform';
import type { Context, Studio } from '@/server/platform';
import { republishAll } from '@/server/publish';
import { snapshotAt } from '@/server/schemas';
import { SPACE_NAMES_LOCK } from '@/server/spaces';
import { registerFunctions } from '@/server/stores';
import { BACKUP_FORMAT, readBytes, readEntries, unusable } from './format';
import type { Header } from './format';
import { isBackedUp } from './write';

export interface Restored {
  createdAt: string;
  spaces: number;
  users: number;
}

/** Reads all of it before anything is changed. */
async function inspect(studio: Studio, file: string, tables: Table[]): Promise<Header> {
  const known = await appliedMigrations(studio.db);
  let header: Header | undefined;
  for await (const entry of readEntries(file)) {
    if (entry.type === 'eom-backup') {
      header = entry;
      const isNewer =
        entry.format > BACKUP_FORMAT || entry.migrations.some((name) => !known.includes(name));
      if (isNewer) throw unusable('a newer EOM Studio wrote it');
    } else if (entry.type === 'rows') {
      const columns = tables.find(({ name }) => name === entry.name)?.columns ?? [];
      if (entry.columns.some((column) => !columns.includes(column)))
        throw unusable('it has an unknown table');
    } else if (entry.type === 'graph') {
      requireGraph(studio);
      if (!/^eom_[\w-]+_data$/.test(entry.name)) throw unusable('it has an unknown graph');
    } else if (entry.type === 'file' && !isBackedUp(entry.name)) {
      throw unusable('it has an unknown file');
    }
  }
  return header!;
}

async function restoreFiles(studio: Studio, file: string): Promise<void> {
  for await (const [name, bytes] of readBytes(file, 'file')) {
    const target = path.join(studio.config.EOM_DATA_DIR, name);
    const repository = /^repos\/([^/]+)\.git\//.exec(name)?.[1];
    const isNewFolder = await mkdir(path.dirname(target), { recursive: true });
    if (repository && isNewFolder) await repositoryOf(studio, repository).create();
    await writeFile(target, bytes, { flush: true });
  }
}

/** Whoever restores keeps their token, and is an admin of what they restored. */
async function replaceRows(
  tx: Tx,
  { actor }: Context,
  file: string,
  tables: Table[],
): Promise<void> {
  const caller = await tx.user.findUniqueOrThrow({ where: { id: actor.id } });
  const token = actor.token && (await tx.apiToken.findUnique({ where: { id: actor.token.id } }));
  await emptyTables(tx, tables);
  for await (const entry of readEntries(file)) {
    if (entry.type === 'rows') await insertRows(tx, entry, entry.json);
  }
  await advanceSequences(tx);

  const update = { isAdmin: true, disabledAt: null };
  const { id: userId } = await tx.user.upsert({
    where: { email: caller.email },
    create: caller,
    update,
  });
  if (token) await tx.apiToken.createMany({ data: { ...token, userId }, skipDuplicates: true });
  await tx.branch.updateMany({ data: { sandboxAt: null } });
  await tx.searchState.deleteMany();
  await tx.job.updateMany({ data: { runner: null } });
}

/** Into an installation that has no Space. It is complete once the database's part commits. */
export function restoreBackup(context: Context, file: string): Promise<Restored> {
  const { studio } = context;
  return studio.locks.exclusive(SPACE_NAMES_LOCK, async () => {
    if ((await studio.db.space.count()) + (await studio.db.deletedSpace.count()) > 0) {
      const message =
        'This installation has Spaces, which a restore would replace. Restore into a new one.';
      throw new StudioError('PRECONDITION_FAILED', message);
    }
    const tables = await listTables(studio.db);
    const { createdAt, keys } = await inspect(studio, file, tables);

    await studio.secrets.adopt(keys);
    await restoreFiles(studio, file);
    for await (const [name, dump] of readBytes(file, 'graph'))
      await requireGraph(studio).restoreGraph(name, dump);
    await studio.transaction(async (tx) => {
      await replaceRows(tx, context, file, tables);
      await republishAll(tx);
      await settleAllSandboxes(studio);
      await recordAudit(tx, context, { action: 'studio.restore', target: createdAt });
    });

    await mirrorAllRefs(studio);
    const spaces = await studio.db.space.findMany();
    const { connection } = studio.graph;
    for (const space of connection ? spaces : []) {
      await registerFunctions(connection!, (await snapshotAt(studio, space, space.head)).model);
    }
    return { createdAt, spaces: spaces.length, users: await studio.db.user.count() };
  });
}

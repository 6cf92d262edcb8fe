import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { destination, pino } from 'pino';
import type { Logger } from 'pino';
import { loadPolicy } from '@/core/policy';
import { openEmbeddedDatabase, openPostgres } from '@/server/db';
import { ambientTransactions, createEvents, createLocks, messageOf } from '@/server/platform';
import { openSecrets, PACKAGE_ROOT, rememberDuring } from '@/server/platform';
import type { Config, Studio } from '@/server/platform';
import { FalkorConnection, startEmbeddedFalkor } from '@/server/stores';
import { joinCluster } from './cluster/join';
import { checkFormat, createDataFolder } from './data-folder';
import { lockFolder } from './folder-lock';
import type { Teardown } from './teardown';

export interface Opening {
  config: Config;
  url: string;
  stopping: AbortSignal;
  teardown: Teardown;
  progress(message: string): void;
}

async function attachGraph({ config, teardown }: Opening, log: Logger): Promise<Studio['graph']> {
  const url = config.EOM_FALKORDB_URL;
  if (url === 'off') return { problem: 'It is turned off.' };
  if (url) {
    // It connects on use, so a server that is down now is picked up when it returns.
    const connection = new FalkorConnection(url);
    teardown.add(() => connection.close());
    return { connection };
  }
  try {
    const folder = path.join(config.EOM_DATA_DIR, 'falkordb');
    const { connection, stop } = await startEmbeddedFalkor({ folder, log });
    teardown.add(stop);
    return { connection };
  } catch (error) {
    return { problem: messageOf(error) };
  }
}

/** Connects to the engines, or starts them in the data folder, which is then locked. */
export async function openStudio(opening: Opening): Promise<Studio> {
  const { config, url, stopping, teardown, progress } = opening;
  const inData = (name: string): string => path.join(config.EOM_DATA_DIR, name);
  const log = pino({ level: config.EOM_LOG_LEVEL }, destination({ fd: 2, sync: true }));
  const { DATABASE_URL, EOM_DATA_DIR } = config;
  await createDataFolder(EOM_DATA_DIR);
  const runsAnEngine = !DATABASE_URL || !config.EOM_FALKORDB_URL;
  if (runsAnEngine) teardown.add(await lockFolder(EOM_DATA_DIR));
  const { locks, events } = DATABASE_URL
    ? await joinCluster(DATABASE_URL, log, teardown)
    : { locks: createLocks(), events: createEvents() };
  const secrets = await locks.exclusive('data folder', async () => {
    await checkFormat(EOM_DATA_DIR);
    return openSecrets(inData('secret.key'));
  });

  progress('Opening the database…');
  const migrations = path.join(PACKAGE_ROOT, 'prisma/migrations');
  const database = await (DATABASE_URL
    ? openPostgres(DATABASE_URL, migrations)
    : openEmbeddedDatabase(inData('database'), migrations));
  teardown.add(database.close);

  progress('Attaching FalkorDB…');
  const transactions = ambientTransactions(database.client);
  const studio: Studio = {
    config,
    url,
    log,
    stopping,
    get db() {
      return transactions.current();
    },
    transaction: (work) => transactions.run(studio, work),
    remember: rememberDuring(database.lull),
    locks,
    events,
    secrets,
    policy: await loadPolicy(await readFile(path.join(PACKAGE_ROOT, 'policies/policy.wasm'))),
    graph: await attachGraph(opening, log),
  };
  return studio;
}

import type { Model } from '@/core/model';
import type { Release } from '@/core/plan';
import { knownPart, outlineOf, schemaQueries, sideOf } from '@/core/targets/typedb';
import type { Outline } from '@/core/targets/typedb';
import { StoreError } from '../errors';
import { applyOnce, purgeOnce } from '../history';
import type { RunOptions, Store } from '../store';
import { hasArchive, writeArchive } from './archive';
import { TypedbClient } from './client';
import type { DatabaseAddress, TypedbTransaction } from './client';
import { typedbDrift } from './drift';
import { typedbLedger } from './ledger';
import { readLiveSchema } from './live';
import { migrate } from './migrate';
import { rehearse } from './rehearse';

/** The first that can rename a type. */
const OLDEST_VERSION = '3.12.2';

const NO_RENAMES = { types: new Map<string, string>(), roles: new Map<string, string>() };

async function requireVersion(client: TypedbClient): Promise<void> {
  const { version } = await client.version();
  if (version.localeCompare(OLDEST_VERSION, 'en', { numeric: true }) < 0) {
    throw new StoreError(
      'refused',
      `This is TypeDB ${version}. ${OLDEST_VERSION} or later is needed.`,
    );
  }
}

/** Changes the schema alone: TypeDB refuses what its instances would not survive. */
async function reshape(transaction: TypedbTransaction, from: Outline, model: Model): Promise<void> {
  for (const query of schemaQueries(from, sideOf(model).outline, NO_RENAMES)) {
    await transaction.run(query);
  }
}

/** A release commits together with its archive, so it has either happened whole or not at all. */
async function applyRelease(
  client: TypedbClient,
  release: Release,
  options: RunOptions,
): Promise<void> {
  const { version, undoes } = release.migration;
  const live = outlineOf(await readLiveSchema(client));
  await client.transaction('schema', async (transaction) => {
    if (await hasArchive(transaction, version)) return;
    if (undoes !== undefined && !(await hasArchive(transaction, undoes))) {
      await reshape(transaction, knownPart(live, [sideOf(release.after).outline]), release.after);
      return writeArchive(transaction, version, []);
    }
    await writeArchive(transaction, version, await migrate(transaction, release, live, options));
  });
}

export function typedbStore(address: DatabaseAddress): Required<Store> {
  const client = new TypedbClient(address);
  const ledger = typedbLedger(client);
  const liveOutline = async (): Promise<Outline> => outlineOf(await readLiveSchema(client));
  return {
    kind: 'typedb',
    async ping() {
      await requireVersion(client);
      await client.hasDatabase();
    },
    history: ledger.read,
    apply: (release, options = {}) =>
      applyOnce(ledger, release.migration, () => applyRelease(client, release, options)),
    rehearse: async (release, options = {}) =>
      rehearse(client, release, await liveOutline(), options),
    drift: async (model) => typedbDrift(model, await liveOutline()),
    async repair(model) {
      await client.createDatabase();
      const live = await liveOutline();
      await client.transaction('schema', (transaction) => reshape(transaction, live, model));
    },
    async inspect() {
      if (!(await client.hasDatabase())) {
        throw new StoreError('refused', `TypeDB has no database named ${address.database}.`);
      }
      return { schema: await readLiveSchema(client), notes: [] };
    },
    purge: (version) =>
      purgeOnce(ledger, version, () =>
        client.transaction('write', async (transaction) => {
          if (await hasArchive(transaction, version)) await writeArchive(transaction, version, []);
        }),
      ),
    close: async () => {},
  };
}

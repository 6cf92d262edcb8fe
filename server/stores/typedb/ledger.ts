import type { Ledger } from '../history';
import type { HistoryEntry } from '../store';
import type { TypedbClient, TypedbTransaction } from './client';
import { DEFINE_RECORDS, readRecord, RECORD_TYPE, writeRecord } from './records';

const KEY = 'history';

async function hasRecords(client: TypedbClient): Promise<boolean> {
  return new RegExp(`^entity ${RECORD_TYPE},`, 'm').test(await client.schema());
}

async function entriesIn(transaction: TypedbTransaction): Promise<HistoryEntry[]> {
  const texts = await readRecord(transaction, KEY);
  const placed = texts.map((text) => JSON.parse(text) as [number, HistoryEntry]);
  return placed.sort(([a], [b]) => a - b).map(([, entry]) => entry);
}

/** Reading changes nothing. The first write creates the database, if need be. */
export function typedbLedger(client: TypedbClient): Ledger {
  return {
    read: async () => ((await hasRecords(client)) ? client.transaction('read', entriesIn) : []),
    async write(entry) {
      if (!(await hasRecords(client))) {
        await client.createDatabase();
        await client.transaction('schema', (transaction) => transaction.run(DEFINE_RECORDS));
      }
      await client.transaction('write', async (transaction) => {
        const entries = new Map((await entriesIn(transaction)).map((old) => [old.version, old]));
        const all = [...entries.set(entry.version, entry).values()];
        const texts = all.map((one, place) => JSON.stringify([place, one]));
        await writeRecord(transaction, KEY, texts);
      });
    },
  };
}

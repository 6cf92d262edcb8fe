import type { Release } from '@/core/plan';
import { knownPart, planTypedb, schemaQueries } from '@/core/targets/typedb';
import type { Outline } from '@/core/targets/typedb';
import type { RunOptions } from '../store';
import { followInstances, readArchive } from './archive';
import type { Archived } from './archive';
import type { TypedbTransaction } from './client';
import { Facts } from './facts';
import { lift } from './lift';
import { fillDefaults, lower } from './lower';
import { restore } from './restore';

/**
 * Runs a release inside one schema transaction, and gives what it took away. The script starts from
 * the `live` schema, so a database that already has some of the new one, as an adopted one does, is
 * asked only for the rest.
 */
export async function migrate(
  transaction: TypedbTransaction,
  release: Release,
  live: Outline,
  { onProgress, signal }: RunOptions,
): Promise<Archived[]> {
  const { before, after, names, data, manual } = planTypedb(release);
  const { undoes } = release.migration;
  const queries = schemaQueries(knownPart(live, [before, after]), after, names);
  const facts = new Facts(transaction);
  const total = queries.length + 2;
  const report = async (done: number, message: string): Promise<void> => {
    signal?.throwIfAborted();
    await onProgress?.({ done, total, message });
  };

  await report(0, 'Setting aside the data that changes');
  const undone = undoes === undefined ? undefined : await readArchive(transaction, undoes);
  for (const { text } of manual.before) await transaction.run(text);
  const lifted = await lift(facts, data);

  for (const [index, query] of queries.entries()) {
    await report(index + 1, 'Changing the schema');
    await transaction.run(query);
  }

  await report(total - 1, 'Putting the data back');
  const archive = [...lifted.archive, ...(await lower(facts, lifted, undone))];
  if (undone) await followInstances(transaction, await restore(facts, undone, data), undoes!);
  archive.push(...(await fillDefaults(facts, data.defaults)));
  for (const { text } of manual.after) await transaction.run(text);
  return archive;
}

import type { BaseType } from '@/core/model';
import type { LinkSlot, ValueSlot } from '@/core/targets/typedb';
import { inBatches } from './client';
import type { TypedbTransaction } from './client';
import type { Link, Owned } from './facts';
import { readRecord, recordKeys, writeRecord } from './records';

/** An owner's values before and after a release converted them, or filled in a default. */
export type Rewritten = [owner: string, was: string[], became: string[]];

/** What a release took away or altered, under the labels from before it. */
export type Archived =
  | { kind: 'instances'; type: string; items: string[] }
  | { kind: 'values'; slot: ValueSlot; items: Owned[] }
  | { kind: 'rewritten'; slot: ValueSlot; items: Rewritten[] }
  | { kind: 'links'; slot: LinkSlot; items: Link[] }
  | { kind: 'attributes'; label: string; base: BaseType; items: string[] };

export type ArchivedOf<Kind extends Archived['kind']> = Extract<Archived, { kind: Kind }>;

const PREFIX = 'archive ';
const PART_BYTES = 30_000;

/** An archive is written in its release's transaction, so it also shows that this was committed. */
export async function hasArchive(
  transaction: TypedbTransaction,
  version: string,
): Promise<boolean> {
  return (await recordKeys(transaction, PREFIX)).includes(PREFIX + version);
}

export async function writeArchive(
  transaction: TypedbTransaction,
  version: string,
  archive: readonly Archived[],
): Promise<void> {
  const parts = archive.flatMap((entry) =>
    inBatches<unknown>(entry.items, PART_BYTES).map((items) => JSON.stringify({ ...entry, items })),
  );
  await writeRecord(transaction, PREFIX + version, parts);
}

export async function readArchive(
  transaction: TypedbTransaction,
  version: string,
): Promise<Archived[]> {
  const parts = await readRecord(transaction, PREFIX + version);
  return parts.map((part) => JSON.parse(part) as Archived);
}

export function withNewIids(entry: Archived, iids: ReadonlyMap<string, string>): Archived {
  const now = (iid: string): string => iids.get(iid) ?? iid;
  switch (entry.kind) {
    case 'values':
      return { ...entry, items: entry.items.map(([owner, value]): Owned => [now(owner), value]) };
    case 'rewritten':
      return {
        ...entry,
        items: entry.items.map(([owner, ...rest]): Rewritten => [now(owner), ...rest]),
      };
    case 'links':
      return {
        ...entry,
        items: entry.items.map(([link, player]): Link => [now(link), now(player)]),
      };
    default:
      return entry;
  }
}

/** A restored instance has a new iid, and the archives of earlier releases must follow it. */
export async function followInstances(
  transaction: TypedbTransaction,
  iids: ReadonlyMap<string, string>,
  except: string,
): Promise<void> {
  if (iids.size === 0) return;
  for (const key of await recordKeys(transaction, PREFIX)) {
    const version = key.slice(PREFIX.length);
    if (version === except) continue;
    const archive = await readArchive(transaction, version);
    const followed = archive.map((entry) => withNewIids(entry, iids));
    if (JSON.stringify(followed) !== JSON.stringify(archive)) {
      await writeArchive(transaction, version, followed);
    }
  }
}

import type { Release, Space } from '@/server/db';
import { letRequestsIn } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { mirrorMeta } from '@/server/stores';
import { isApplied, JournalEntry } from './journal';
import { modelOf } from './stored-release';

export const META_TARGET = 'meta';

/** The meta-graph shows only the newest release, so it has no older ones to catch up on. */
export async function publishMeta(studio: Studio, space: Space, newest: Release): Promise<boolean> {
  const { connection } = studio.graph;
  if (!connection || (await isApplied(studio, newest, META_TARGET))) return true;
  const entry = new JournalEntry(studio, newest, META_TARGET);
  try {
    await entry.started();
    const { storeKey: name, name: title, version } = space;
    const model = await modelOf(studio, newest);
    await letRequestsIn();
    await mirrorMeta(connection, { name, title, version, model });
    await entry.applied();
    return true;
  } catch (error) {
    await entry.failed(error);
    return false;
  }
}

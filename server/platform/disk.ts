import { statfs } from 'node:fs/promises';
import { DISK_FULL_MESSAGE, StudioError } from './errors';
import type { Studio } from './studio';

/** Room for the database to open a new log segment, and for work under way to end. */
const RESERVE_BYTES = 64 * 2 ** 20;

/** The engines stop when a write of their own fails, so changes are refused a little before that. */
export async function requireDiskSpace({ config }: Studio): Promise<void> {
  const { bavail, bsize, blocks } = await statfs(config.EOM_DATA_DIR);
  // Some network file systems report no size at all.
  if (blocks > 0 && bavail * bsize < RESERVE_BYTES) {
    throw new StudioError('SERVICE_UNAVAILABLE', DISK_FULL_MESSAGE);
  }
}

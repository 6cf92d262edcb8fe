/**
 * The archive lies in the graph itself, under names that no type uses: a value stays on its record
 * under another key, a node gets another label, and an edge another type.
 */
import type { Migration } from '../migration';

export const ARCHIVE_PREFIX = '_archived_';

export type Run = Pick<Migration, 'version' | 'undoes'>;

export function archiveName(version: string, slot = ''): string {
  return `${ARCHIVE_PREFIX}${version}_${slot}`;
}

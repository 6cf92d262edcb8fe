import type { SourceFile } from '@/core/model';
import { readSchema } from '@/core/read';
import type { ReadCache, ReadResult } from '@/core/read';
import { perStudio, RecentCache } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { filesAt } from './files';
import type { InSpace } from './files';

/** A set of files and what they mean. It is shared between requests: never change it. */
export interface Reading extends ReadResult {
  /** The schema's files and the Space's own policy files, by path. */
  files: SourceFile[];
}

export interface Snapshot extends Reading {
  commit: string;
}

export const PARSED_FILES: ReadCache = new WeakMap();

const snapshotsOf = perStudio(() => new RecentCache<Snapshot>(12));

export function readFiles(files: SourceFile[]): Reading {
  return { files, ...readSchema(files, { cache: PARSED_FILES }) };
}

export function snapshotAt(studio: Studio, space: InSpace, commit: string): Promise<Snapshot> {
  return snapshotsOf(studio).get(`${space.id}:${commit}`, async () => ({
    commit,
    ...readFiles(await filesAt(studio, space, commit)),
  }));
}

/** Says that a commit was just made of these files, so that they are not read and parsed again. */
export async function rememberCommit(
  studio: Studio,
  space: InSpace,
  commit: string,
  reading: Reading,
): Promise<void> {
  const files = await filesAt(studio, space, commit, reading.files);
  await snapshotsOf(studio).get(`${space.id}:${commit}`, async () => ({
    ...reading,
    files,
    commit,
  }));
}

import type { Model, SourceFile } from '@/core/model';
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

/** The model last read in each Space, which the next is most likely to resemble. */
const latestOf = perStudio(() => new Map<string, WeakRef<Model>>());

/** With a `previous` model of nearly the same files, it costs little more than what differs. */
export function readFiles(files: SourceFile[], previous?: Model): Reading {
  return { files, ...readSchema(files, { cache: PARSED_FILES, previous }) };
}

export function snapshotAt(studio: Studio, space: InSpace, commit: string): Promise<Snapshot> {
  return snapshotsOf(studio).get(`${space.id}:${commit}`, async () => {
    const files = await filesAt(studio, space, commit);
    const latest = latestOf(studio);
    const reading = readFiles(files, latest.get(space.id)?.deref());
    latest.set(space.id, new WeakRef(reading.model));
    return { commit, ...reading };
  });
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

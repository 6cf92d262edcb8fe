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
  /** Roughly the memory that it shares with no earlier reading, in characters of schema. */
  weight: number;
}

export interface Snapshot extends Reading {
  commit: string;
}

export const PARSED_FILES: ReadCache = new WeakMap();

/** A character of schema takes some 40 bytes once it is read, so this is about 500 MB. */
export const READINGS_BUDGET = 12_000_000;
const LEAST_WEIGHT = READINGS_BUDGET / 200;
/** What a file that is already parsed adds: its entries in the model's maps. */
const SHARED_PART = 0.1;

const snapshotsOf = perStudio(
  () => new RecentCache<Snapshot>(READINGS_BUDGET, ({ weight }) => weight),
);

/** The model last read in each Space, which the next is most likely to resemble. */
const latestOf = perStudio(() => new Map<string, WeakRef<Model>>());

/** With a `previous` model of nearly the same files, it costs little more than what differs. */
export function readFiles(files: SourceFile[], previous?: Model): Reading {
  const weightOf = (file: SourceFile): number =>
    file.text.length * (previous && PARSED_FILES.get(file) ? SHARED_PART : 1);
  const weight = files.reduce((sum, file) => sum + weightOf(file), LEAST_WEIGHT);
  return { files, weight, ...readSchema(files, { cache: PARSED_FILES, previous }) };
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
  latestOf(studio).set(space.id, new WeakRef(reading.model));
  await snapshotsOf(studio).get(`${space.id}:${commit}`, async () => ({
    ...reading,
    files,
    commit,
  }));
}

import { diffModels } from '@/core/diff';
import type { Diff } from '@/core/diff';
import type { Model, SourceFile } from '@/core/model';
import type { ReadResult } from '@/core/read';
import { changesBetween, withChanges } from '@/core/repository';
import { errorsOf } from './reading';
import type { Versions } from './versions';

type Read = ReadResult & { files: SourceFile[] };

function hasRenames({ renames }: Diff): boolean {
  return renames.elements.length + renames.members.length > 0;
}

/** After a merge, every open branch asks this of the same two versions of main. */
const renamedSince = new WeakMap<Model, WeakMap<Model, boolean>>();

function renamesBetween(base: Model, theirs: Model): boolean {
  const known = renamedSince.get(base) ?? new WeakMap<Model, boolean>();
  renamedSince.set(base, known);
  if (!known.has(theirs)) known.set(theirs, hasRenames(diffModels(base, theirs)));
  return known.get(theirs)!;
}

function meaningOf({ edits }: Diff): string {
  return edits.map(({ fingerprint }) => fingerprint).join();
}

/**
 * What `mergeFiles` would give in the usual case, at a fraction of its cost: the sides changed
 * different files, nothing is renamed, and our edits mean the same on their side. Else undefined.
 */
export function mergeApart<Merged extends Read>(
  { base, ours, theirs }: Versions<Read>,
  read: (files: SourceFile[]) => Merged,
): Merged | undefined {
  const changes = changesBetween(base.files, ours.files);
  const taken = new Set(changesBetween(base.files, theirs.files).map(({ path }) => path));
  if (changes.some(({ path }) => taken.has(path))) return undefined;
  const intended = diffModels(base.model, ours.model);
  if (hasRenames(intended) || renamesBetween(base.model, theirs.model)) return undefined;

  const files = withChanges(theirs.files, changes).sort((a, b) => (a.path < b.path ? -1 : 1));
  const merged = read(files);
  if (errorsOf(merged).length > 0) return undefined;
  return meaningOf(diffModels(theirs.model, merged.model)) === meaningOf(intended)
    ? merged
    : undefined;
}

import type { SourceFile } from '@/core/model';

/** A file's new text, or null to delete it. */
export interface FileChange {
  path: string;
  text: string | null;
}

/** What turns one set of files into the other. */
export function changesBetween(
  before: readonly SourceFile[],
  after: readonly SourceFile[],
): FileChange[] {
  const remaining = new Map(before.map(({ path, text }) => [path, text]));
  const changes: FileChange[] = [];
  for (const file of after) {
    if (remaining.get(file.path) !== file.text) changes.push(file);
    remaining.delete(file.path);
  }
  return [...changes, ...[...remaining.keys()].map((path) => ({ path, text: null }))];
}

/** Files that are not changed stay the same objects, and so stay parsed. */
export function withChanges(
  files: readonly SourceFile[],
  changes: readonly FileChange[],
): SourceFile[] {
  const byPath = new Map(files.map((file) => [file.path, file]));
  for (const { path, text } of changes) {
    if (text === null) byPath.delete(path);
    else if (byPath.get(path)?.text !== text) byPath.set(path, { path, text });
  }
  return [...byPath.values()];
}

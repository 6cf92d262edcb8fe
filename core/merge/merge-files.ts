import type { SourceFile } from '@/core/model';
import type { Conflict, Excerpt, MergeInput, MergeResult } from './types';

function excerptOf(file: SourceFile | undefined): Excerpt | null {
  return file ? { file: file.path, line: 1, text: file.text } : null;
}

/** Files that at most one side touched are returned as the very objects that were given. */
export function mergeFiles(input: MergeInput, _options: { cache?: object } = {}): MergeResult {
  const versions = [input.base, input.ours, input.theirs].map(
    (files) => new Map(files.map((file) => [file.path, file])),
  );
  const files: SourceFile[] = [];
  const conflicts: Conflict[] = [];
  for (const path of [...new Set(versions.flatMap((version) => [...version.keys()]))].sort()) {
    const [base, ours, theirs] = versions.map((version) => version.get(path));
    const merged = ours?.text === base?.text ? theirs : ours;
    if (merged) files.push(merged);
    if (merged?.text === theirs?.text || theirs?.text === base?.text) continue;
    conflicts.push({
      id: path,
      kind: !base ? 'both-added' : ours && theirs ? 'both-changed' : 'removed-and-changed',
      path,
      message: `Both sides changed \`${path}\`.`,
      base: excerptOf(base),
      ours: excerptOf(ours),
      theirs: excerptOf(theirs),
    });
  }
  return { files, conflicts };
}

/** Finds what a comment was made on, after further commits. */
import type { SourceFile } from '@/core/model';
import type { EditView } from './edit-view';

type EditMark = Pick<EditView, 'fingerprint' | 'path'> & { kind: string };

const CONTEXT_LINES = 5;

/** The same edit, else what the same place has become. */
export function followEdit(mark: EditMark, edits: readonly EditMark[]): string | undefined {
  const samePlace = edits.filter(({ path }) => path === mark.path);
  const found =
    edits.find(({ fingerprint }) => fingerprint === mark.fingerprint) ??
    samePlace.find(({ kind }) => kind === mark.kind) ??
    samePlace[0];
  return found?.fingerprint;
}

function linesOf({ text }: SourceFile): string[] {
  return text.split('\n').map((line) => line.trim());
}

/** Near neighbours count for more than far ones. */
function likeness(old: string[], oldAt: number, now: string[], nowAt: number): number {
  let score = 0;
  for (let distance = 1; distance <= CONTEXT_LINES; distance++) {
    for (const step of [-distance, distance]) {
      if (old[oldAt + step] === now[nowAt + step]) score += 1 / distance;
    }
  }
  return score - Math.abs(oldAt - nowAt) / 1e6;
}

/** Where a line is now: in its file, or if that is gone, in one that is new. Undefined if changed. */
export function followLine(
  { file, line }: { file: string; line: number },
  before: readonly SourceFile[],
  after: readonly SourceFile[],
): { file: string; line: number } | undefined {
  const source = before.find(({ path }) => path === file);
  if (!source) return undefined;
  const old = linesOf(source);
  const known = new Set(before.map(({ path }) => path));
  const same = after.filter(({ path }) => path === file);

  let best: { file: string; line: number } | undefined;
  let bestScore = -Infinity;
  for (const candidate of same.length > 0 ? same : after.filter(({ path }) => !known.has(path))) {
    const now = linesOf(candidate);
    for (const [index, text] of now.entries()) {
      const score = text === old[line - 1] ? likeness(old, line - 1, now, index) : -Infinity;
      if (score <= bestScore) continue;
      bestScore = score;
      best = { file: candidate.path, line: index + 1 };
    }
  }
  return best;
}

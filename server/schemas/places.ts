import { positionFinder } from '@/core/model';
import type { SourceFile, SourceRange } from '@/core/model';

export interface Place {
  file: string;
  line: number;
}

/** Turns ranges into lines. Only the files that are asked about are scanned. */
export function placeFinder(files: readonly SourceFile[]): (range: SourceRange) => Place {
  const texts = new Map(files.map(({ path, text }) => [path, text]));
  const finders = new Map<string, ReturnType<typeof positionFinder>>();
  return ({ file, start }) => {
    if (!finders.has(file)) finders.set(file, positionFinder(texts.get(file) ?? ''));
    return { file, line: finders.get(file)!(start).line };
  };
}

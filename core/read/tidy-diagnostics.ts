import type { Diagnostic, SourceRange } from '@/core/model';

export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** Leaves out what was found in text whose syntax is already reported as faulty. */
export function outside(damaged: SourceRange[], diagnostics: Diagnostic[]): Diagnostic[] {
  if (damaged.length === 0) return diagnostics;
  const byFile = new Map<string, SourceRange[]>();
  for (const range of damaged) {
    if (!byFile.get(range.file)?.push(range)) byFile.set(range.file, [range]);
  }
  return diagnostics.filter(
    ({ range: { file, start } }) =>
      !byFile.get(file)?.some((range) => range.start <= start && start < range.end),
  );
}

/** By file and place. A mistake under a YAML anchor is found once for each alias, and told once. */
export function inReadingOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const sorted = diagnostics.toSorted(
    (a, b) =>
      compareText(a.range.file, b.range.file) ||
      a.range.start - b.range.start ||
      compareText(a.message, b.message),
  );
  return sorted.filter(({ range, message }, index) => {
    const last = sorted[index - 1];
    return (
      last?.range.start !== range.start ||
      last.range.file !== range.file ||
      last.message !== message
    );
  });
}

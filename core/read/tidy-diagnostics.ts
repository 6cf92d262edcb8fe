import type { Diagnostic, SourceRange } from '@/core/model';

export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function groupByFile<Item>(
  items: Item[],
  rangeOf: (item: Item) => SourceRange,
): Map<string, Item[]> {
  const byFile = new Map<string, Item[]>();
  for (const item of items) {
    const { file } = rangeOf(item);
    if (!byFile.get(file)?.push(item)) byFile.set(file, [item]);
  }
  return byFile;
}

/** Leaves out what was found in text whose syntax is already reported as faulty. */
export function outside(damaged: SourceRange[], diagnostics: Diagnostic[]): Diagnostic[] {
  if (damaged.length === 0) return diagnostics;
  const byFile = groupByFile(damaged, (range) => range);
  return diagnostics.filter(
    ({ range: { file, start } }) =>
      !byFile.get(file)?.some((range) => range.start <= start && start < range.end),
  );
}

function byPlace(a: Diagnostic, b: Diagnostic): number {
  return a.range.start - b.range.start || compareText(a.message, b.message);
}

/** By file and place. A mistake under a YAML anchor is found once for each alias, and told once. */
export function inReadingOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const byFile = groupByFile(diagnostics, ({ range }) => range);
  const ordered: Diagnostic[] = [];
  for (const file of [...byFile.keys()].sort()) {
    let last: Diagnostic | undefined;
    for (const next of byFile.get(file)!.sort(byPlace)) {
      if (last?.range.start !== next.range.start || last.message !== next.message)
        ordered.push(next);
      last = next;
    }
  }
  return ordered;
}

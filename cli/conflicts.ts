/** Merge conflicts for a terminal. */
import type { Conflict, Side } from '@/core/merge';
import { plural } from './diagnostics';

export function formatConflicts(conflicts: Conflict[], names: Record<Side, string>): string {
  const blocks = conflicts.map((conflict) => {
    const excerpt = conflict.ours ?? conflict.theirs;
    const place = excerpt ? `${excerpt.file}:${excerpt.line}` : conflict.path;
    const clashes = conflict.clashes.map(
      ({ facet, ours, theirs }) =>
        `    ${facet}: ${ours ?? 'not set'} (${names.ours}), ${theirs ?? 'not set'} (${names.theirs})`,
    );
    return [
      `${place}: ${conflict.problem ?? conflict.message} [${conflict.kind}]`,
      ...clashes,
    ].join('\n');
  });
  return [`${plural(conflicts.length, 'conflict')}:`, ...blocks].join('\n');
}

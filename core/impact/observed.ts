import type { Diff } from '@/core/diff';
import type { Model } from '@/core/model';
import { formerNames } from './former';
import { at } from './mentions';
import { placeFinder } from './places';
import type { ObservedUse, UseCount } from './use-count';

/** The tokens that really use what each edit touches, by fingerprint, the busiest first. */
export function observedUse(
  main: Model,
  { edits, renames }: Pick<Diff, 'edits' | 'renames'>,
  counts: readonly UseCount[],
): Map<string, ObservedUse[]> {
  const index = new Map<string, UseCount[]>();
  const add = (key: string, count: UseCount): void => {
    index.set(key, [...(index.get(key) ?? []), count]);
  };
  for (const count of counts) {
    const { tokenId, element, member, writes } = count;
    if (tokenId === '') continue;
    add(member ? at.member(element, member) : at.element(element), count);
    if (!member && writes > 0) add(at.requirements(element), { ...count, reads: 0 });
  }
  if (index.size === 0) return new Map();
  const placesOf = placeFinder(main, formerNames(renames));
  return new Map(
    edits.map((edit) => {
      const byToken = new Map<string, ObservedUse>();
      for (const count of placesOf(edit).flatMap((key) => index.get(key) ?? [])) {
        const { reads = 0, writes = 0 } = byToken.get(count.tokenId) ?? {};
        // One request may count in several places, so a sum would overstate.
        byToken.set(count.tokenId, {
          token: count.tokenName,
          reads: Math.max(reads, count.reads),
          writes: Math.max(writes, count.writes),
        });
      }
      const uses = [...byToken.values()].sort((a, b) => b.reads + b.writes - a.reads - a.writes);
      return [edit.fingerprint, uses];
    }),
  );
}

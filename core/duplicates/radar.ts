import type { Diff } from '@/core/diff';
import type { Model } from '@/core/model';
import { pairKey, pathsOf } from './pair';
import type { DuplicatePair, Twin, Vectors } from './pair';
import { duplicateProperties } from './properties';
import { duplicateTypes } from './types';

/** Deprecated elements are passed over: deprecating one of a pair resolves it. */
export function findDuplicates(model: Model, vectors?: Vectors): DuplicatePair[] {
  return [
    ...duplicateTypes([...model.objectTypes.values()], vectors),
    ...duplicateTypes([...model.linkTypes.values()], vectors),
    ...duplicateProperties(model, vectors),
  ];
}

/** The pairs that a change is to blame for, each with the twin that it touched second. */
export function pairsBrought(
  before: readonly DuplicatePair[],
  after: readonly DuplicatePair[],
  { edits, renames }: Diff,
): DuplicatePair[] {
  const oldElements = new Map(renames.elements.map(({ from, to }) => [to, from]));
  const oldMembers = new Map(renames.members.map((m) => [`${m.owner.name}.${m.to}`, m.from]));
  const formerPath = ({ path, element }: Twin): string => {
    const member = oldMembers.has(path) ? `.${oldMembers.get(path)}` : path.slice(element.length);
    return (oldElements.get(element) ?? element) + member;
  };
  const known = new Map(before.map((pair) => [pairKey(pathsOf(pair)), pair.confidence]));
  const touched = new Set(edits.flatMap(({ path, reaches }) => [path.element, ...reaches]));

  return after.flatMap((pair): DuplicatePair[] => {
    const [a, b] = pair.twins;
    const was = known.get(pairKey(pair.twins.map(formerPath)));
    if (was === 'likely' || was === pair.confidence) return [];
    if (touched.has(b.element)) return [pair];
    return touched.has(a.element) ? [{ ...pair, twins: [b, a] }] : [];
  });
}

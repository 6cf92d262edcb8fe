import type { Diff } from '@/core/diff';
import type { Model } from '@/core/model';
import { pairKey, pathsOf } from './pair';
import type { DuplicatePair, Focus, Twin, Vectors } from './pair';
import { duplicateProperties } from './properties';
import { duplicateTypes } from './types';

/** Deprecated elements are passed over: deprecating one of a pair resolves it. */
export function findDuplicates(model: Model, vectors?: Vectors, focus?: Focus): DuplicatePair[] {
  return [
    ...duplicateTypes([...model.objectTypes.values()], vectors, focus),
    ...duplicateTypes([...model.linkTypes.values()], vectors, focus),
    ...duplicateProperties(model, vectors, focus),
  ];
}

/** The pairs that a change is to blame for, each with the twin that it touched second. */
export function pairsBrought(
  before: Model,
  after: Model,
  { edits, renames }: Diff,
  vectors?: Vectors,
): DuplicatePair[] {
  const oldElements = new Map(renames.elements.map(({ from, to }) => [to, from]));
  const oldMembers = new Map(renames.members.map((m) => [`${m.owner.name}.${m.to}`, m.from]));
  const formerPath = ({ path, element }: Twin): string => {
    const member = oldMembers.has(path) ? `.${oldMembers.get(path)}` : path.slice(element.length);
    return (oldElements.get(element) ?? element) + member;
  };
  const touched = new Set(edits.flatMap(({ path, reaches }) => [path.element, ...reaches]));
  const pairs = findDuplicates(after, vectors, touched);
  if (pairs.length === 0) return [];
  const earlier = findDuplicates(before, vectors, new Set([...touched, ...oldElements.values()]));
  const known = new Map(earlier.map((pair) => [pairKey(pathsOf(pair)), pair.confidence]));

  return pairs.flatMap((pair): DuplicatePair[] => {
    const [a, b] = pair.twins;
    const was = known.get(pairKey(pair.twins.map(formerPath)));
    if (was === 'likely' || was === pair.confidence) return [];
    if (touched.has(b.element)) return [pair];
    return touched.has(a.element) ? [{ ...pair, twins: [b, a] }] : [];
  });
}

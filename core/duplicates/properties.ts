import { allTypes } from '@/core/model';
import type { Domain, EffectiveType, Model } from '@/core/model';
import { pairsSharingAKey } from './blocks';
import { nearness, SAME_MEANING } from './meaning';
import { keyOf, senseOf, wordsOf } from './names';
import type { DuplicatePair, Focus, Twin, Vectors, Verdict } from './pair';

interface Candidate {
  name: string;
  twin: Twin;
  domain: Domain;
  ancestors: readonly string[];
}

function keysOf(name: string): [spelling: string, inAnyOrder: string, sense: string] {
  const words = wordsOf(name);
  return [words.join(/\d/.test(name) ? ' ' : ''), keyOf(words), senseOf(words)];
}

/** Names with a word in common, such as `start_date` and `end_date`, are near for that alone. */
function judgeMeaning(a: string, b: string, vectors?: Vectors): Verdict | undefined {
  if (nearness(vectors, a, b) < SAME_MEANING) return undefined;
  if (/\d/.test(a + b) || wordsOf(a).some((word) => wordsOf(b).includes(word))) return undefined;
  const evidence = 'their names mean the same, and they have the same value type';
  return { confidence: 'possible', evidence };
}

function judge(a: Candidate, b: Candidate, vectors?: Vectors): Verdict | undefined {
  if (a.domain.base !== b.domain.base) return undefined;
  if (a.ancestors.includes(b.name) || b.ancestors.includes(a.name)) return undefined;
  const [own, other] = [keysOf(a.name), keysOf(b.name)];
  if (!own.some((key) => other.includes(key))) return judgeMeaning(a.name, b.name, vectors);
  const [spelling, inAnyOrder] = own;
  const isOneName = spelling === other[0] || inAnyOrder === other[1];
  // `tags` beside `tag`, or `page` beside `pages`, may well be two things.
  const differInNumber = a.name.endsWith('s') !== b.name.endsWith('s');
  return isOneName && !differInNumber
    ? { confidence: 'likely', evidence: 'they have the same words and the same value type' }
    : { confidence: 'possible', evidence: 'they have like names and the same value type' };
}

/** Among the shared properties, and among the properties of each type. */
export function duplicateProperties(
  model: Model,
  vectors?: Vectors,
  focus?: Focus,
): DuplicatePair[] {
  const known = new Map<string, string[]>();
  const blocksOf = ({ name, domain }: Candidate): string[] => {
    if (!known.has(name)) known.set(name, [...new Set(keysOf(name))]);
    return vectors?.has(name) ? [...known.get(name)!, `of ${domain.base}`] : known.get(name)!;
  };
  const pairsAmong = (kind: DuplicatePair['kind'], candidates: Candidate[]): DuplicatePair[] =>
    [...pairsSharingAKey(candidates, blocksOf)].flatMap(([a, b]) => {
      const found = judge(a, b, vectors);
      return found ? { kind, twins: [a.twin, b.twin], ...found } : [];
    });

  const isSharedInFocus = !focus || [...focus].some((name) => model.sharedProperties.has(name));
  const shared = (isSharedInFocus ? [...model.sharedProperties.values()] : [])
    .filter(({ metadata }) => !metadata.deprecated)
    .map(({ name, domain, ancestors, declaration }) => {
      const twin = { path: name, element: name, range: declaration.nameRange };
      return { name, domain, ancestors, twin };
    });

  const within = (type: EffectiveType): DuplicatePair[] => {
    const properties = [...type.properties.values()].filter(({ metadata }) => !metadata.deprecated);
    const candidates = properties.map(({ name, domain, declaration, declaredOn }) => {
      const twin = { path: `${declaredOn}.${name}`, element: declaredOn };
      return { name, domain, ancestors: [], twin: { ...twin, range: declaration.nameRange } };
    });
    const isShared = ({ path, element }: Twin): boolean =>
      type.properties.get(path.slice(element.length + 1))!.shared;
    // A pair is told where it arises, and two shared properties are told as such.
    return pairsAmong('property', candidates).filter(
      ({ twins }) => twins.some(({ element }) => element === type.name) && !twins.every(isShared),
    );
  };
  const isInFocus = ({ name, ancestors, interfaces }: EffectiveType): boolean =>
    !focus || [name, ...ancestors, ...interfaces].some((own) => focus.has(own));
  return [
    ...pairsAmong('sharedProperty', shared),
    ...allTypes(model).filter(isInFocus).flatMap(within),
  ];
}

import type { EffectiveType } from '@/core/model';
import { groupBy, pairsSharingAKey } from './blocks';
import { nearness, RELATED_MEANING, SAME_MEANING } from './meaning';
import { compareNames } from './names';
import type { NameLikeness } from './names';
import type { DuplicatePair, Focus, Twin, Vectors, Verdict } from './pair';
import { overlapOf, profilesOf } from './profile';
import type { Overlap, Profile } from './profile';

type Likeness = NameLikeness | 'related';

/** The least that two object types must have in common. */
interface Bar {
  share: number;
  common: number;
  telling: number;
}

/** The less the names say, the more the structure must. */
// prettier-ignore
const BARS: Record<Likeness, { likely?: Bar; possible?: Bar }> = {
  same: { likely: { share: 0, common: 0, telling: 0 } },
  close: { likely: { share: 0.45, common: 2, telling: 0 }, possible: { share: 0.25, common: 2, telling: 0 } },
  misspelt: { likely: { share: 0.6, common: 2, telling: 1 }, possible: { share: 0.6, common: 3, telling: 0 } },
  within: { likely: { share: 0.75, common: 4, telling: 2 }, possible: { share: 0.5, common: 3, telling: 2 } },
  related: { likely: { share: 0.8, common: 5, telling: 4 }, possible: { share: 0.7, common: 3, telling: 2 } },
  unrelated: { likely: { share: 0.8, common: 5, telling: 4 }, possible: { share: 0.7, common: 4, telling: 2 } },
  contrasting: {},
};

const NAME_EVIDENCE: Partial<Record<Likeness, string>> = {
  same: 'their names are one name written in two ways',
  close: 'their names mean the same',
  misspelt: 'their names are one letter apart',
  related: 'their names are near in meaning',
  within: 'one name contains the other',
};

const RAREST_PROPERTIES = 4;
const MOST_NAMED = 5;

function likenessOf(a: Profile, b: Profile, vectors?: Vectors): Likeness {
  const likeness = compareNames(a.name, b.name);
  const near = likeness === 'unrelated' ? nearness(vectors, a.type.name, b.type.name) : 0;
  if (near >= SAME_MEANING) return 'close';
  return near >= RELATED_MEANING ? 'related' : likeness;
}

function clears({ share, common, telling }: Overlap, bar: Bar | undefined): boolean {
  return !!bar && share >= bar.share && common.length >= bar.common && telling >= bar.telling;
}

function verdict(confidence: Verdict['confidence'], ...clauses: (string | undefined)[]): Verdict {
  return { confidence, evidence: clauses.filter(Boolean).join(', and ') };
}

function commonClause({ common }: Overlap): string | undefined {
  if (common.length === 0) return undefined;
  const named = common.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  const more = common.length > MOST_NAMED ? ` and ${common.length - MOST_NAMED} more` : '';
  return `both have ${named.join(', ')}${more}`;
}

function judgeObjects(a: Profile, b: Profile, vectors?: Vectors): Verdict | undefined {
  const overlap = overlapOf(a, b);
  if (overlap.common.length < 2 && a.name.spelling !== b.name.spelling) return undefined;
  const likeness = likenessOf(a, b, vectors);
  // Subtypes of one parent were told apart on purpose, unless their names say otherwise.
  const areKin = a.type.ancestors.some((ancestor) => b.type.ancestors.includes(ancestor));
  const mayBlock = !areKin || !['unrelated', 'related', 'within'].includes(likeness);
  const { likely, possible } = BARS[likeness];
  const isLikely = mayBlock && clears(overlap, likely);
  if (!isLikely && !clears(overlap, mayBlock ? possible : likely)) return undefined;
  return verdict(isLikely ? 'likely' : 'possible', NAME_EVIDENCE[likeness], commonClause(overlap));
}

/** Many links may join two types, so it takes the name as well. */
function judgeLinks(a: Profile, b: Profile, vectors?: Vectors): Verdict | undefined {
  if (a.ends !== b.ends || a.ends === '') return undefined;
  const likeness = likenessOf(a, b, vectors);
  const clauses = [NAME_EVIDENCE[likeness], 'they join the same types'];
  if (likeness === 'same' || likeness === 'close') return verdict('likely', ...clauses);
  const overlap = overlapOf(a, b);
  const isPossible = likeness === 'misspelt' || clears(overlap, BARS[likeness].possible);
  return isPossible ? verdict('possible', ...clauses, commonClause(overlap)) : undefined;
}

function twinOf({ type }: Profile): Twin {
  return { path: type.name, element: type.name, range: type.declaration.nameRange };
}

/** `types` are all of one kind. */
export function duplicateTypes(
  types: EffectiveType[],
  vectors?: Vectors,
  focus?: Focus,
): DuplicatePair[] {
  if (focus && !types.some(({ name }) => focus.has(name))) return [];
  const profiles = profilesOf(types.filter(({ metadata }) => !metadata.deprecated));
  const holders = groupBy(profiles, ({ properties }) => properties.keys());
  const holderCount = (key: string): number => holders.get(key)!.length;
  const keysOf = ({ keys, properties }: Profile): string[] => [
    ...keys,
    ...[...properties.keys()]
      .filter((key) => holderCount(key) > 1)
      .sort((a, b) => holderCount(a) - holderCount(b) || (a < b ? -1 : 1))
      .slice(0, RAREST_PROPERTIES)
      .map((key) => `property ${key}`),
  ];

  const pairs: DuplicatePair[] = [];
  for (const [a, b] of pairsSharingAKey(
    profiles,
    keysOf,
    focus && (({ type }) => focus.has(type.name)),
  )) {
    if (a.type.ancestors.includes(b.type.name) || b.type.ancestors.includes(a.type.name)) continue;
    const { kind } = a.type;
    const found = (kind === 'objectType' ? judgeObjects : judgeLinks)(a, b, vectors);
    if (found) pairs.push({ kind, twins: [twinOf(a), twinOf(b)], ...found });
  }
  return pairs;
}

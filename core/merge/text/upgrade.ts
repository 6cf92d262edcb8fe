/** One side upgrades a file to TypeQL 3 while the other goes on writing the older language. */
import { commentsOf, keyOf, leaf, withComments } from '@/core/edit';
import type { Declaration, Outline, Piece } from '@/core/edit';

export type Wanted = ReadonlyMap<string, Declaration>;

const KEYWORDS = [
  ['objectType', 'entity'],
  ['linkType', 'relation'],
  ['sharedProperty', 'attribute'],
] as const;

export function isLegacy({ dialect }: Outline): boolean {
  return dialect === 'typeql2' || dialect === 'graql';
}

/**
 * What stands for an older statement in the upgraded file: a type's bare name with its comments,
 * which the rewrite fills in. A rule has no such form, and stays to be reported.
 */
export function upgraded(piece: Piece, wanted: Wanted): Piece | undefined {
  const { key, subject: name, lead, separator, trail } = piece;
  if (name === undefined || key === `rule ${name}`) return piece;
  const keyword = KEYWORDS.find(([kind]) => wanted.has(keyOf({ kind, name })))?.[1];
  if (!keyword || key !== `type ${name}`) return undefined;
  const bare = { ...leaf(key, `${keyword} ${name};`), subject: name, lead, separator, trail };
  return withComments(bare, commentsOf(piece));
}

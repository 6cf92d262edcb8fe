import { describePair, pairKey, pathsOf } from '@/core/duplicates';
import type { DuplicatePair } from '@/core/duplicates';
import type { SpaceContext } from '@/server/platform';
import { snapshotOf } from '@/server/schemas';
import { dismissalsOf } from './dismissals';
import type { Dismissal } from './dismissals';
import { duplicatesIn } from './radar';

export interface OpenPair extends Pick<DuplicatePair, 'kind' | 'confidence'> {
  paths: [string, string];
  message: string;
}

export async function duplicatesOnMain(context: SpaceContext): Promise<DuplicatePair[]> {
  const { model } = await snapshotOf(context);
  return (await duplicatesIn(context.studio, model)).pairs[0]!;
}

export async function listDuplicates(
  context: SpaceContext,
): Promise<{ open: OpenPair[]; dismissed: Dismissal[] }> {
  const dismissals = await dismissalsOf(context.studio, context.space.id);
  const open = (await duplicatesOnMain(context))
    .filter((pair) => !dismissals.has(pairKey(pathsOf(pair))))
    .map((pair) => {
      const { kind, confidence } = pair;
      return { kind, confidence, paths: pathsOf(pair), message: describePair(pair) };
    });
  return { open, dismissed: [...dismissals.values()] };
}

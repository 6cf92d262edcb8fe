import { setTimeout as sleep } from 'node:timers/promises';
import { findDuplicates, pairsBrought, textsToEmbed } from '@/core/duplicates';
import type { DuplicatePair, Vectors } from '@/core/duplicates';
import type { Model } from '@/core/model';
import { messageOf, perStudio } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { Change } from '@/server/schemas';
import { embed, embeddingModel } from '@/server/search';

const PATIENCE_MS = 10_000;

interface Noted {
  /** Why meaning was not compared, though an embedding model is set. */
  note?: string;
}

type Known = WeakMap<Model | Change, DuplicatePair[]>;

/** Pairs are kept for as long as their model or change is. */
const knownOf = perStudio((): Record<'plain' | 'meant', Known> => ({
  plain: new WeakMap(),
  meant: new WeakMap(),
}));

/** A slow model is not waited for. It works on, and a later sweep has its vectors. */
async function vectorsOf(studio: Studio, models: Model[]): Promise<Vectors> {
  const texts = new Map(models.flatMap((model) => [...textsToEmbed(model)]));
  const late = sleep(PATIENCE_MS, undefined, { ref: false });
  const vectors = await Promise.race([embed(studio, [...texts.values()]), late]);
  if (!vectors) throw new Error('It is slow to answer.');
  return new Map([...texts.keys()].map((name, at) => [name, vectors[at]!]));
}

/** All are judged alike, with meaning or without, so that what differs is the subjects' own. */
async function sweep<Subject extends Model | Change>(
  studio: Studio,
  subjects: Subject[],
  modelsOf: (subject: Subject) => Model[],
  find: (subject: Subject, vectors?: Vectors) => DuplicatePair[],
): Promise<Noted & { pairs: DuplicatePair[][] }> {
  const { plain, meant } = knownOf(studio);
  const pairsOf = (known: Known, vectors?: Vectors): DuplicatePair[][] =>
    subjects.map((subject) => {
      if (!known.has(subject)) known.set(subject, find(subject, vectors));
      return known.get(subject)!;
    });
  if (!embeddingModel(studio)) return { pairs: pairsOf(plain) };
  const unknown = subjects.filter((subject) => !meant.has(subject)).flatMap(modelsOf);
  try {
    return { pairs: pairsOf(meant, await vectorsOf(studio, unknown)) };
  } catch (error) {
    const note = `Meaning was not compared, as the embedding model failed: ${messageOf(error)}`;
    return { pairs: pairsOf(plain), note };
  }
}

/** The pairs of each model, dismissed ones too. */
export function duplicatesIn(
  studio: Studio,
  ...models: Model[]
): Promise<Noted & { pairs: DuplicatePair[][] }> {
  return sweep(studio, models, (model) => [model], findDuplicates);
}

/** It looks only around what the change touches. */
export async function duplicatesBrought(
  studio: Studio,
  change: Change,
): Promise<Noted & { brought: DuplicatePair[] }> {
  const { before, after, diff } = change;
  const { pairs, note } = await sweep(
    studio,
    [change],
    () => [before.model, after.model],
    (_change, vectors) => pairsBrought(before.model, after.model, diff, vectors),
  );
  return { brought: pairs[0]!, note };
}

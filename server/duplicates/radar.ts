import { setTimeout as sleep } from 'node:timers/promises';
import { findDuplicates, textsToEmbed } from '@/core/duplicates';
import type { DuplicatePair, Vectors } from '@/core/duplicates';
import type { Model } from '@/core/model';
import { messageOf, perStudio } from '@/server/platform';
import type { Studio } from '@/server/platform';
import { embed, embeddingModel } from '@/server/search';

const PATIENCE_MS = 10_000;

export interface Sweep {
  /** Of each model, dismissed pairs too. */
  pairs: DuplicatePair[][];
  /** Why meaning was not compared, though an embedding model is set. */
  note?: string;
}

type Known = WeakMap<Model, DuplicatePair[]>;

/** Pairs are kept for as long as their model is. */
const knownOf = perStudio((): Record<'plain' | 'meant', Known> => ({
  plain: new WeakMap(),
  meant: new WeakMap(),
}));

function pairsOf(known: Known, models: Model[], vectors?: Vectors): DuplicatePair[][] {
  return models.map((model) => {
    if (!known.has(model)) known.set(model, findDuplicates(model, vectors));
    return known.get(model)!;
  });
}

/** A slow model is not waited for. It works on, and a later sweep has its vectors. */
async function vectorsOf(studio: Studio, models: Model[]): Promise<Vectors> {
  const texts = new Map(models.flatMap((model) => [...textsToEmbed(model)]));
  const late = sleep(PATIENCE_MS, undefined, { ref: false });
  const vectors = await Promise.race([embed(studio, [...texts.values()]), late]);
  if (!vectors) throw new Error('It is slow to answer.');
  return new Map([...texts.keys()].map((name, at) => [name, vectors[at]!]));
}

/** All are judged alike, with meaning or without, so that what differs is the models' own. */
export async function duplicatesIn(studio: Studio, ...models: Model[]): Promise<Sweep> {
  const { plain, meant } = knownOf(studio);
  if (!embeddingModel(studio)) return { pairs: pairsOf(plain, models) };
  const unknown = models.filter((model) => !meant.has(model));
  try {
    return { pairs: pairsOf(meant, models, await vectorsOf(studio, unknown)) };
  } catch (error) {
    const note = `Meaning was not compared, as the embedding model failed: ${messageOf(error)}`;
    return { pairs: pairsOf(plain, models), note };
  }
}

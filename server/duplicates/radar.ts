import { findDuplicates } from '@/core/duplicates';
import type { DuplicatePair } from '@/core/duplicates';
import type { Model } from '@/core/model';

const found = new WeakMap<Model, DuplicatePair[]>();

/** Dismissed pairs too. They are kept for as long as the model is. */
export function duplicatesIn(model: Model): DuplicatePair[] {
  if (!found.has(model)) found.set(model, findDuplicates(model));
  return found.get(model)!;
}

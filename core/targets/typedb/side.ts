import type { Model } from '@/core/model';
import { emitTypeql } from '@/core/typeql';
import type { TypeqlLabels } from '@/core/typeql';
import type { Outline } from './clause';
import { outlineOf, readTypeqlSchema } from './outline';

/** A model beside what TypeDB holds of it. */
export interface Side {
  model: Model;
  outline: Outline;
  labels: TypeqlLabels;
  /** What TypeDB will not see as the model has it. */
  notes: string[];
}

const sides = new WeakMap<Model, Side>();

function buildSide(model: Model): Side {
  const { text, labels, notes } = emitTypeql(model, { standalone: true });
  const { schema, errors } = readTypeqlSchema(text);
  if (errors[0]) throw new Error(`The schema has no valid form in TypeQL: ${errors[0].message}`);
  return { model, labels, notes, outline: outlineOf(schema) };
}

export function sideOf(model: Model): Side {
  const side = sides.get(model) ?? buildSide(model);
  sides.set(model, side);
  return side;
}

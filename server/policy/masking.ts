import { findType, SENSITIVITIES, sensitivityOf } from '@/core/model';
import type { Model } from '@/core/model';
import type { SpaceContext, Studio } from '@/server/platform';
import { CLEARANCE, grantsOf } from './access';

/** Whether the caller is barred from the values of a type's property or, given none, of the type. */
export type IsMasked = (type: string, property?: string) => boolean;

type Models = [main: Model, ...others: Model[]];

/**
 * The first model is main, whose settings apply. A value is masked if any of the models calls it
 * sensitive, so that a branch cannot uncover one by lowering its label.
 */
export function maskAt(studio: Studio, clearance: boolean, models: Models): IsMasked {
  const hidden = studio.policy.mask({
    clearance,
    settings: { masking: models[0].schema.settings.masking },
  });
  // A policy that fails hides every label, and then what has none is hidden too.
  if (hidden.length === SENSITIVITIES.length) return () => true;
  return (typeName, property) =>
    models.some((model) => {
      const type = findType(model, typeName);
      if (!type || (property !== undefined && !type.properties.has(property))) return false;
      const sensitivity = sensitivityOf(model, type, property);
      return sensitivity !== undefined && hidden.includes(sensitivity);
    });
}

export async function hasClearance(context: SpaceContext): Promise<boolean> {
  return (await grantsOf(context)).some(({ role }) => role === CLEARANCE);
}

export async function maskFor(context: SpaceContext, models: Models): Promise<IsMasked> {
  return maskAt(context.studio, await hasClearance(context), models);
}

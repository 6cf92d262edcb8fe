import { findType } from './effective';
import type { EffectiveType, Model } from './effective';
import type { Sensitivity } from './elements';

/** That of a type's property or, given none, of the type: its own label, else the nearest above. */
export function sensitivityOf(
  model: Model,
  type: EffectiveType,
  property?: string,
): Sensitivity | undefined {
  const holders = [
    property === undefined ? undefined : type.properties.get(property),
    type,
    ...type.ancestors.map((name) => findType(model, name)),
  ];
  return holders.find((holder) => holder?.metadata.sensitivity)?.metadata.sensitivity;
}

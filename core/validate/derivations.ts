import type { EffectiveProperty, Property } from '@/core/model';
import type { Checker } from './checker';

type Properties = ReadonlyMap<string, EffectiveProperty>;

function dependsOnItself(property: Property, properties: Properties): boolean {
  const reached = new Set(property.derived?.from.map((ref) => ref.name));
  for (const name of reached) {
    for (const ref of properties.get(name)?.declaration.derived?.from ?? []) reached.add(ref.name);
  }
  return reached.has(property.name);
}

/** `properties` are all of the owner's; `isPartial` when a mistake elsewhere may have hidden some. */
export function checkDerivation(
  checker: Checker,
  property: Property,
  properties: Properties,
  isPartial: boolean,
): void {
  const { name, nameRange, derived } = property;
  const owner = properties.get(name)?.declaredOn;
  for (const ref of isPartial ? [] : (derived?.from ?? [])) {
    if (properties.has(ref.name)) continue;
    checker.undefinedName(ref, properties.keys(), `is not a property of \`${owner}\``);
  }
  if (dependsOnItself(property, properties)) {
    const message = `\`${name}\` is derived from itself. Remove it from what it reads.`;
    checker.error('derivation-cycle', message, nameRange);
  } else if (property.default || property.unique || property.key) {
    const message = `\`${name}\` is derived, so it is never stored and cannot be unique or have a default.`;
    checker.error('invalid-constraint', message, nameRange);
  }
}

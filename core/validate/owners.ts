import type { EffectiveProperty, EffectiveType, Interface, Property } from '@/core/model';
import type { Checker } from './checker';
import { checkDerivation } from './derivations';
import { mayLackMembers } from './hierarchy';
import { checkCompatible, checkProperty } from './properties';

function nameRangeOf(property: Property): Property['nameRange'] {
  return property.nameRange;
}

export function checkInterface(
  checker: Checker,
  { name, properties, incomplete }: Interface,
): void {
  const effective = checker.model.interfaces.get(name)!;
  checker.distinct(properties, nameRangeOf, name);
  for (const property of properties) {
    checkProperty(checker, property, effective.get(property.name)!);
    if (property.derived) checkDerivation(checker, property, effective, incomplete ?? false);
  }
}

/** Returns the properties that the type's own interfaces bring. */
function checkInterfaces(
  checker: Checker,
  { declaration }: EffectiveType,
  parent: EffectiveType | undefined,
): Map<string, EffectiveProperty> {
  const brought = new Map<string, EffectiveProperty>();
  for (const ref of declaration.interfaces) {
    if (!checker.require(ref, ['interface']) || parent?.interfaces.includes(ref.name)) continue;
    for (const property of checker.model.interfaces.get(ref.name)!.values()) {
      const far = brought.get(property.name) ?? parent?.properties.get(property.name);
      if (far && far !== property) checkCompatible(checker, far, property, ref.range);
      brought.set(property.name, property);
    }
  }
  return brought;
}

function checkPrimaryKey(checker: Checker, type: EffectiveType): void {
  const { primaryKey } = type.declaration;
  checker.distinct(primaryKey, (ref) => ref.range, 'primary_key');
  for (const ref of primaryKey) {
    const property = type.properties.get(ref.name)?.declaration;
    if (!property) {
      if (mayLackMembers(checker.model, type)) continue;
      checker.undefinedName(ref, type.properties.keys(), `is not a property of \`${type.name}\``);
    } else if (property.derived) {
      const message = `\`${ref.name}\` is derived, so it cannot be in a key. Use a stored property.`;
      checker.error('invalid-key', message, ref.range);
    } else if (property.ordered || (property.cardinality && property.cardinality.max !== 1)) {
      const message = `\`${ref.name}\` holds several values, so it cannot be in a key. Make it single.`;
      checker.error('invalid-key', message, ref.range);
    }
  }
}

/** A shared property counts toward its parent, so an owner of both keeps them alike. */
function checkOrderOfParents(checker: Checker, type: EffectiveType, property: Property): void {
  for (const ancestor of checker.model.sharedProperties.get(property.name)?.ancestors ?? []) {
    const other = type.properties.get(ancestor);
    if (!other?.shared || other.ordered === Boolean(property.ordered)) continue;
    const message = `Of \`${property.name}\` and its parent \`${ancestor}\`, only one is a list in \`${type.name}\`. Make them agree.`;
    checker.error('conflicting-order', message, property.nameRange);
    return;
  }
}

function holdsList({ properties }: EffectiveType): boolean {
  for (const { ordered } of properties.values()) if (ordered) return true;
  return false;
}

export function checkOwner(
  checker: Checker,
  type: EffectiveType,
  parent: EffectiveType | undefined,
): void {
  const { properties, interfaces } = type.declaration;
  const brought = interfaces.length > 0 ? checkInterfaces(checker, type, parent) : undefined;
  checker.distinct(properties, nameRangeOf, type.name);
  const hasList = holdsList(type);
  for (const property of properties) {
    const far = brought?.get(property.name) ?? parent?.properties.get(property.name);
    checkProperty(checker, property, type.properties.get(property.name)!, far);
    if (property.shared && (hasList || property.ordered))
      checkOrderOfParents(checker, type, property);
    if (property.derived) {
      checkDerivation(checker, property, type.properties, mayLackMembers(checker.model, type));
    }
  }
  checkPrimaryKey(checker, type);
}

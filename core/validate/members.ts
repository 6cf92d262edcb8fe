/** Looks up the properties and roles that actions, sources and consumers name. */
import { findType, isA } from '@/core/model';
import type { EffectiveLinkType, EffectiveProperty, EffectiveRole, Model, Ref } from '@/core/model';
import { listNames } from './checker';
import type { Checker } from './checker';
import { mayLackMembers } from './hierarchy';

export function propertiesOf(
  model: Model,
  owner: string,
): Map<string, EffectiveProperty> | undefined {
  return findType(model, owner)?.properties ?? model.interfaces.get(owner);
}

/** An owner that is undefined or broken has had its own message, and gets no more. */
export function requireProperty(
  checker: Checker,
  owner: string,
  ref: Ref,
): EffectiveProperty | undefined {
  const { model } = checker;
  const properties = propertiesOf(model, owner);
  const property = properties?.get(ref.name);
  const type = findType(model, owner);
  if (property || !properties || (type && mayLackMembers(model, type))) return property;
  return checker.undefinedName(ref, properties.keys(), `is not a property of \`${owner}\``);
}

export function requireStored(
  checker: Checker,
  owner: string,
  ref: Ref,
): EffectiveProperty | undefined {
  const property = requireProperty(checker, owner, ref);
  if (!property?.declaration.derived && !property?.abstract) return property;
  const cause = property.abstract ? 'abstract' : 'derived';
  const message = `\`${ref.name}\` is ${cause}, so it holds no values of its own. Use another property.`;
  return checker.error('not-writable', message, ref.range);
}

export function requireRole(
  checker: Checker,
  link: EffectiveLinkType,
  ref: Ref,
): EffectiveRole | undefined {
  const role = link.roles.get(ref.name);
  if (role || mayLackMembers(checker.model, link)) return role;
  return checker.undefinedName(ref, link.roles.keys(), `is not a role of \`${link.name}\``);
}

/** Passes when the named type plays the role, or some of its instances may. */
export function checkPlays(checker: Checker, role: EffectiveRole, player: Ref): void {
  const { model } = checker;
  const names = role.players.map(({ name }) => name);
  const type = findType(model, player.name);
  const isRelated = (name: string): boolean => {
    const declared = findType(model, name);
    if (!type || isA(type, name)) return true;
    // An interface may be implemented further down, and an undefined player is reported already.
    return declared
      ? isA(declared, type.name)
      : !model.interfaces.has(name) || type.children.length > 0;
  };
  if (names.some(isRelated)) return;
  const advice = names.length > 0 ? `Only ${listNames(names, 'and')} can.` : 'Nothing does yet.';
  const message = `\`${player.name}\` does not play \`${role.name}\` in \`${role.declaredOn}\`. ${advice}`;
  checker.error('invalid-player', message, player.range);
}

export function checkConcrete(checker: Checker, ref: Ref): void {
  if (!findType(checker.model, ref.name)?.abstract) return;
  const message = `\`${ref.name}\` is abstract, so it has no instances of its own. Name one of its subtypes.`;
  checker.error('not-writable', message, ref.range);
}

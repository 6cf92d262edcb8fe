import type { EffectiveLinkType, EffectiveRole, Model, Ref, Role } from '@/core/model';
import type { Checker } from './checker';
import { checkCardinality } from './constraints';
import { mayLackMembers } from './hierarchy';

/** The ancestor that declares a role of this name, whether or not another has replaced it. */
function declarerOf(model: Model, link: EffectiveLinkType, role: string): string | undefined {
  return link.ancestors.find(
    (name) => model.linkTypes.get(name)?.roles.get(role)?.declaredOn === name,
  );
}

function checkReplaceable(checker: Checker, role: Role, replaced: EffectiveRole, ref: Ref): void {
  if (replaced.ordered !== Boolean(role.ordered)) {
    const message = `Of \`${role.name}\` and \`${ref.name}\`, which it specialises, only one is a list. Make them agree.`;
    checker.error('conflicting-order', message, ref.range);
  } else if (role.abstract && !replaced.abstract) {
    const message = `The abstract role \`${role.name}\` cannot specialise the concrete \`${ref.name}\`. Make both abstract, or neither.`;
    checker.error('concrete-parent', message, ref.range);
  }
}

function checkSpecialisation(
  checker: Checker,
  link: EffectiveLinkType,
  parent: EffectiveLinkType | undefined,
  role: Role,
  ref: Ref,
): void {
  const inherited = parent?.roles ?? new Map<string, EffectiveRole>();
  const replaced = inherited.get(ref.name);
  if (replaced) return checkReplaceable(checker, role, replaced, ref);
  const successor = [...inherited.values()].find((other) => other.specialises.includes(ref.name));
  if (successor) {
    const message = `\`${successor.declaredOn}\` has already replaced \`${ref.name}\`. Specialise \`${successor.name}\` instead.`;
    checker.error('invalid-specialisation', message, ref.range);
  } else if (!mayLackMembers(checker.model, link)) {
    checker.undefinedName(ref, inherited.keys(), `is not a role that \`${link.name}\` inherits`);
  }
}

function checkRole(checker: Checker, link: EffectiveLinkType, role: Role): void {
  const { name, nameRange, players } = role;
  const declarer = declarerOf(checker.model, link, name);
  if (declarer) {
    const message = `\`${link.name}\` already inherits the role \`${name}\` from \`${declarer}\`. Remove this one, or give it a new name that specialises it.`;
    checker.error('duplicate-definition', message, nameRange);
  }
  checkCardinality(checker, role.cardinality, nameRange);
  if (role.distinct && !role.ordered) {
    const message = `Only a list can be distinct: the players of \`${name}\` never repeat anyway. Remove \`distinct\`, or make it a list.`;
    checker.error('invalid-constraint', message, nameRange);
  }
  checker.distinct(players, (player) => player.range, name);
  for (const player of players) {
    checker.require(player, ['objectType', 'linkType', 'interface']);
    checkCardinality(checker, player.cardinality, player.range);
  }
}

export function checkRoles(
  checker: Checker,
  link: EffectiveLinkType,
  parent: EffectiveLinkType | undefined,
): void {
  const { name, nameRange, roles } = link.declaration;
  if (link.roles.size === 0 && !link.abstract && !mayLackMembers(checker.model, link)) {
    checker.error(
      'missing-role',
      `\`${name}\` has no role, so it can link nothing. Give it one, or make it abstract.`,
      nameRange,
    );
  }
  checker.distinct(roles, (role) => role.nameRange, name);
  for (const role of roles) {
    checkRole(checker, link, role);
    if (role.specialises) checkSpecialisation(checker, link, parent, role, role.specialises);
  }
}

import type { Ref } from '@/core/model';
import type { RenameStatement } from '../syntax';
import { ancestorsOf, isDefined } from './drafts';
import type { Drafts } from './drafts';

function reportTaken(drafts: Drafts, { name, range }: Ref): void {
  drafts.error(
    'duplicate-definition',
    `\`${name}\` is already in use. Choose another name.`,
    range,
  );
}

function renameRole(drafts: Drafts, scope: Ref, { name, to }: RenameStatement): void {
  const relation = drafts.changeable(scope, 'relation');
  if (!relation) return;
  const role = relation.roles?.get(name.name);
  if (!relation.roles || !role?.relates) {
    drafts.undefinedName(name, relation.roles?.keys() ?? [], `is not a role of \`${scope.name}\`.`);
    return;
  }
  const waiting = relation.roles.get(to.name);
  if (waiting?.relates) return reportTaken(drafts, to);
  waiting?.players.forEach((plays, player) => role.players.set(player, plays));
  role.name = to;
  role.renamedFrom = name;
  const kept = [...relation.roles.values()].filter((other) => other !== waiting);
  relation.roles = new Map(kept.map((other) => [other.name.name, other]));
  for (const [other, type] of drafts.specialising) {
    if (other.specialises?.name !== name.name || !ancestorsOf(type).includes(relation)) continue;
    other.specialises = { name: to.name, range: other.specialises.range };
  }
}

function renameType(drafts: Drafts, { kind, name, to }: RenameStatement): void {
  const type = drafts.changeable(name, kind);
  if (!type) return;
  const waiting = drafts.mention(to);
  if (isDefined(waiting) || waiting.subject) return reportTaken(drafts, to);
  // An earlier file may have named it already, as it may name any type before its definition.
  waiting.roles?.forEach((role) => {
    const { players } = drafts.role(type, role.name);
    role.players.forEach((plays, player) => players.set(player, plays));
  });
  type.label = to;
  type.renamedFrom = name;
  drafts.types.delete(name.name);
  drafts.types.set(to.name, type);
}

/** The name before the latest rename becomes `renamed_from`, so that data moves with it. */
export function rename(drafts: Drafts, statement: RenameStatement): void {
  if (statement.scope) renameRole(drafts, statement.scope, statement);
  else renameType(drafts, statement);
}

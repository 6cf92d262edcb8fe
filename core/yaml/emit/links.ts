import { EXACTLY_ONE, OPTIONAL, sameCardinality, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { Role } from '@/core/model';
import { named } from './layout';
import type { Keyed, Value } from './layout';
import { roleValue } from './members';

function isEnd(role: Role | undefined, name: string): role is Role {
  if (role?.name !== name || role.ordered || role.players.length === 0) return false;
  return role.cardinality !== undefined && sameCardinality(role.cardinality, EXACTLY_ONE);
}

function isPlayedOnce({ players }: Role): boolean {
  return players.every(({ cardinality }) => cardinality && sameCardinality(cardinality, OPTIONAL));
}

/** Without what `from`, `to` and the link's `cardinality` say by themselves. */
function endValue(role: Role): Value {
  const players = isPlayedOnce(role)
    ? role.players.map((player) => ({ ...player, cardinality: undefined }))
    : role.players;
  return roleValue({ ...role, players, cardinality: undefined });
}

function rolesValue(roles: Role[]): Value | undefined {
  return named(roles.map((role) => [role.name, roleValue(role)]));
}

/** `from` and `to` where they can say it, else `roles`. */
export function roleKeys(roles: Role[]): Keyed {
  const [source, target, ...others] = roles;
  if (!isEnd(source, SOURCE_ROLE) || !isEnd(target, TARGET_ROLE)) {
    return { roles: rolesValue(roles) };
  }
  const shape = [target, source].map((end) => (isPlayedOnce(end) ? 'one' : 'many')).join('_to_');
  return {
    from: endValue(source),
    to: endValue(target),
    cardinality: shape === 'many_to_many' ? undefined : shape,
    roles: rolesValue(others),
  };
}

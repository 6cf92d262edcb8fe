/** Finds the players that rows name, and casts them in links. */
import { needsPlayer, rolesOf } from '@/core/loading';
import type { Mapping, PlayerRule } from '@/core/loading';
import { isA, isMany } from '@/core/model';
import type { EffectiveRole } from '@/core/model';
import type { TypeLayout } from '@/core/targets';
import type { DataGraph, RolePlayer } from '@/server/graphs';
import type { WantedPlayers } from './cells';
import { countFault } from './constraints';
import { findByPlayers, findByValues, findEach, keyOf } from './find';
import type { Found } from './find';
import { orRejection, quoted, Rejection } from './rejection';

const MOST_LINKS_A_ROW = 10_000;

/** For each player that a row names, the records that fit. Throws a `Rejection` where none does. */
type Finder = (wanted: WantedPlayers) => Found[][];

export function columnOfRule({ by, through }: PlayerRule): string | undefined {
  return (by[0] ?? through?.[0]?.by[0])?.column;
}

export function castKey(players: readonly RolePlayer[]): string {
  return keyOf(players.map(({ role, id }) => `${role} ${id}`).sort());
}

function inRole(role: string, { type, id }: Found): RolePlayer {
  return { role, type: type.name, id };
}

/** Every way to take one option from each choice. */
function combinations(choices: RolePlayer[][][]): RolePlayer[][] {
  if (choices.reduce((count, { length }) => count * length, 1) > MOST_LINKS_A_ROW) {
    throw new Rejection(undefined, `The row stands for over ${MOST_LINKS_A_ROW} links.`);
  }
  return choices.reduce(
    (casts, options) => casts.flatMap((cast) => options.map((option) => cast.concat(option))),
    [[]],
  );
}

async function finderOf(
  data: DataGraph,
  rule: PlayerRule,
  rows: WantedPlayers[],
  everyMatch = false,
): Promise<Finder> {
  const checked = (found: Found[], how: () => string): Found[] => {
    if (found.length === 1 || (everyMatch && found.length > 0)) return found;
    const subject = found.length === 0 ? `No ${rule.type}` : `More than one ${rule.type}`;
    throw new Rejection(columnOfRule(rule), `${subject} has ${how()}.`);
  };
  const { through = [] } = rule;
  if (through.length === 0) {
    const names = rule.by.map(({ property }) => property);
    const answers = await findEach(
      rows.flatMap(({ tuples }) => tuples.map((tuple) => [keyOf(tuple), tuple] as const)),
      (tuples) => findByValues(data, rule.type, names, tuples, 'ids'),
    );
    const how = (tuple: string[]): string =>
      names.map((name, at) => `${name} ${quoted(tuple[at]!)}`).join(' and ');
    return ({ tuples }) =>
      tuples.map((tuple) => checked(answers.get(keyOf(tuple))!, () => how(tuple)));
  }

  const inner = await Promise.all(
    through.map((part, at) =>
      finderOf(
        data,
        part,
        rows.map((row) => row.through[at]!),
        everyMatch,
      ),
    ),
  );
  const castsOf = (row: WantedPlayers): RolePlayer[][] =>
    combinations(
      through.flatMap(({ role }, at) =>
        inner[at]!(row.through[at]!).map((fitting) =>
          fitting.map((found) => [inRole(role, found)]),
        ),
      ),
    );
  const casts = rows
    .map((row) => orRejection(() => castsOf(row)))
    .flatMap((own) => (own instanceof Rejection ? [] : own));
  const answers = await findEach(
    casts.map((cast) => [castKey(cast), cast] as const),
    (distinct) => findByPlayers(data, rule.type, distinct, 'ids'),
  );
  const how = (): string => `this ${through.map(({ role }) => role).join(' and ')}`;
  return (row) => [
    checked(
      castsOf(row).flatMap((cast) => answers.get(castKey(cast))!),
      how,
    ),
  ];
}

/** Checks the number of players in each role of a link that is about to be created. */
export function checkCast(type: TypeLayout, mapping: Mapping, players: RolePlayer[]): void {
  for (const role of rolesOf(type)) {
    const own = players.filter((player) => player.role === role.name);
    const min = Math.max(role.cardinality.min, needsPlayer(type, role) ? 1 : 0);
    const isRepeated = role.distinct && new Set(own.map(({ id }) => id)).size < own.length;
    const fault = isRepeated
      ? `${role.name} has a player twice.`
      : countFault(role.name, own.length, { ...role.cardinality, min });
    const rule = fault && mapping.players.find((known) => known.role === role.name);
    if (fault) throw new Rejection(rule ? columnOfRule(rule) : undefined, fault);
  }
  if (players.length === 0) throw new Rejection(undefined, 'A link needs at least one player.');
}

/**
 * Gives the players of each link that a row stands for. That is one link, unless the row lists
 * several players for a role that takes one.
 */
export async function findCasts(
  data: DataGraph,
  type: TypeLayout,
  mapping: Mapping,
  rows: WantedPlayers[][],
): Promise<(row: WantedPlayers[]) => RolePlayer[][]> {
  if (mapping.players.length === 0) return () => [[]];
  const roles = new Map(rolesOf(type).map((role) => [role.name, role]));
  const finders = await Promise.all(
    mapping.players.map((rule, at) =>
      finderOf(
        data,
        rule,
        rows.map((row) => row[at]!),
        mapping.everyMatch,
      ),
    ),
  );
  const castable = (rule: PlayerRule, role: EffectiveRole, found: Found): RolePlayer[] => {
    if (role.players.some(({ name }) => isA(found.type.type, name)))
      return [inRole(role.name, found)];
    throw new Rejection(columnOfRule(rule), `A ${found.type.name} does not play ${role.name}.`);
  };
  const isFirst = (player: RolePlayer, at: number, cast: RolePlayer[]): boolean =>
    roles.get(player.role)!.ordered ||
    cast.findIndex(({ role, id }) => id === player.id && role === player.role) === at;

  return (row) => {
    const choices = mapping.players.flatMap((rule, at) => {
      const role = roles.get(rule.role)!;
      const named = finders[at]!(row[at]!).map((fitting) =>
        fitting.map((found) => castable(rule, role, found)),
      );
      return isMany(role) || named.length === 0 ? named : [named.flat()];
    });
    return combinations(choices).map((cast) => cast.filter(isFirst));
  };
}

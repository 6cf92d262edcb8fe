import { containsCardinality, isA, UNBOUNDED } from '@/core/model';
import type { EffectiveRole } from '@/core/model';
import { concreteLayouts, roleEdge } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import type { Check } from './checks';
import type { CountedEdge } from './cypher/selection';
import { flipPairing, pairsWithChangedPlayers, rolesOf } from './pairing';
import type { Pairing, TypePair } from './pairing';
import { scopeOf } from './scope';
import { subjectOf } from './steps/context';
import type { PlanContext } from './steps/context';
import { lostPlayers } from './steps/removals';

/** How many players each link has. An edge has one in each role by its nature. */
function playerCounts(context: PlanContext, pair: TypePair): Check[] {
  if (pair.after.entity === 'edge') return [];
  const tightened = pair.roles.kept.filter(
    ([old, next]) =>
      !containsCardinality(next.cardinality, old.cardinality) ||
      (next.cardinality.min > 0 && lostPlayers(context, pair, old).length > 0),
  );
  const required = pair.roles.added.filter(({ cardinality }) => cardinality.min > 0);
  return [...tightened.map(([, next]) => next), ...required].map((role) => ({
    kind: 'degree',
    cause: context.causeOf(
      subjectOf(pair, role),
      'cardinality_changed',
      'role_added',
      'player_removed',
    ),
    scope: scopeOf(context.after, pair.after),
    counted: `players as ${role.name}`,
    edges: [{ edge: roleEdge(role.name), direction: 'out' }],
    bounds: role.cardinality,
  }));
}

/** The edges by which an instance plays a role, in its link type and all below. */
function edgesOfRole(context: PlanContext, link: TypeLayout, name: string): CountedEdge[] {
  return concreteLayouts(context.after, link.name).flatMap((type) =>
    [...rolesOf(type).values()]
      .filter((role) => role.name === name || role.specialises.includes(name))
      .map((role): CountedEdge =>
        type.entity === 'edge'
          ? { edge: type.label, direction: role.name === type.sourceRole ? 'out' : 'in' }
          : { edge: roleEdge(role.name), direction: 'in', other: scopeOf(context.after, type) },
      ),
  );
}

/** In how many links each instance plays a role. */
function linkCounts(
  context: PlanContext,
  flipped: Pairing,
  link: TypeLayout,
  role: EffectiveRole,
): Check[] {
  const oldRole = flipped.pairs.get(link.name)?.roles.kept.find(([next]) => next === role)?.[1];
  return role.players
    .filter(({ cardinality }) => !containsCardinality(cardinality, UNBOUNDED))
    .flatMap(({ name, cardinality }) =>
      concreteLayouts(context.after, name).flatMap((player): Check[] => {
        const oldPlayer = flipped.pairs.get(player.name)?.after.type;
        const held = oldRole?.players.some(
          (old) =>
            oldPlayer &&
            isA(oldPlayer, old.name) &&
            containsCardinality(cardinality, old.cardinality),
        );
        if (held || !oldPlayer) return [];
        const subject = { types: [link.name], members: [role.name] };
        return [
          {
            kind: 'degree',
            cause: context.causeOf(subject, 'cardinality_changed', 'player_added', 'role_added'),
            scope: scopeOf(context.after, player),
            counted: `${link.name} links as ${role.name}`,
            edges: edgesOfRole(context, link, role.name),
            bounds: cardinality,
          },
        ];
      }),
    );
}

export function linkChecks(context: PlanContext): Check[] {
  const flipped = flipPairing(context);
  return [
    ...pairsWithChangedPlayers(context).flatMap((pair) => playerCounts(context, pair)),
    ...[...context.after.types.values()].flatMap((link) =>
      [...rolesOf(link).values()]
        .filter((role) => role.declaredOn === link.name)
        .flatMap((role) => linkCounts(context, flipped, link, role)),
    ),
  ];
}

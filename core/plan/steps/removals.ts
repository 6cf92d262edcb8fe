import { isA } from '@/core/model';
import type { EffectiveRole } from '@/core/model';
import { concreteLayouts, roleEdge } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import type { Cause, Step } from '../migration';
import type { OperationOf } from '../operation';
import { pairsWithChangedPlayers, rolesOf } from '../pairing';
import type { TypePair } from '../pairing';
import { scopeOf } from '../scope';
import { subjectOf } from './context';
import type { PlanContext } from './context';

export function archiveEdges(
  cause: Cause,
  target: Omit<OperationOf<'archiveEdges'>, 'kind'>,
): Step {
  return {
    cause,
    up: { kind: 'archiveEdges', ...target },
    down: { kind: 'restoreEdges', ...target },
  };
}

/** The types that played a role and now are gone, or may no longer play it. */
export function lostPlayers(
  context: PlanContext,
  pair: TypePair,
  role: EffectiveRole,
): TypeLayout[] {
  const next = pair.roles.kept.find(([old]) => old === role)?.[1];
  const players = new Set(
    role.players.flatMap(({ name }) => concreteLayouts(context.before, name)),
  );
  return [...players].filter((player) => {
    const survivor = context.pairs.get(player.name)?.after.type;
    return !survivor || (next && !next.players.some(({ name }) => isA(survivor, name)));
  });
}

function archivePlayer(
  context: PlanContext,
  pair: TypePair,
  role: EffectiveRole,
  player: TypeLayout,
): Step {
  const link = pair.before;
  const scope = scopeOf(context.before, player);
  const kind = context.side === 'old' ? 'player_removed' : 'player_added';
  const byLink = context.causeOf(subjectOf(pair, role), kind);
  const cause = byLink.fingerprint ? byLink : context.causeOf({ types: [player.name] });
  const common = {
    type: link.name,
    slot: `${context.side}.${link.name}.${role.name}.${player.name}`,
  };
  if (link.entity === 'node') {
    const source = scopeOf(context.before, link);
    return archiveEdges(cause, {
      ...common,
      edge: roleEdge(role.name),
      role: role.name,
      source,
      target: scope,
    });
  }
  const end = role.name === link.sourceRole ? { source: scope } : { target: scope };
  return archiveEdges(cause, { ...common, edge: link.label, ...end });
}

function archiveType(context: PlanContext, type: TypeLayout): Step[] {
  const cause = context.causeOf({ types: [type.name] });
  const slot = `${context.side}.${type.name}`;
  if (type.entity === 'edge')
    return [archiveEdges(cause, { edge: type.label, type: type.name, slot })];
  const scope = scopeOf(context.before, type);
  const nodes = { scope, labels: type.labels, slot };
  return [
    ...[...rolesOf(type).keys()].map((role) =>
      archiveEdges(cause, { edge: roleEdge(role), source: scope, slot: `${slot}.${role}` }),
    ),
    { cause, up: { kind: 'archiveNodes', ...nodes }, down: { kind: 'restoreNodes', ...nodes } },
  ];
}

/** Edges go first, so that none is left hanging on an archived node. */
export function archiveRecords(context: PlanContext): Step[] {
  const players = pairsWithChangedPlayers(context).flatMap((pair) =>
    [...rolesOf(pair.before).values()].flatMap((role) =>
      lostPlayers(context, pair, role).map((player) => archivePlayer(context, pair, role, player)),
    ),
  );
  const types = context.removed
    .filter(({ type }) => !type.abstract)
    .flatMap((type) => archiveType(context, type));
  const ofKind = (kind: string): Step[] => types.filter(({ up }) => up.kind === kind);
  return [...players, ...ofKind('archiveEdges'), ...ofKind('archiveNodes')];
}

import { findType, intersectCardinalities, isA } from '@/core/model';
import type { Cardinality, EffectiveRole, ElementKind, Model, Player } from '@/core/model';
import { Changes } from './changes';
import type { Comparison } from './comparison';
import type { PlayerFacts } from './edit';
import type { Site } from './edit-log';
import { compareMetadata, metadataFacts } from './metadata';
import { byName } from './pairing';
import type { Side } from './side';

const PLAYER_KINDS: ElementKind[] = ['objectType', 'linkType', 'interface'];

/** How often the type may play the role, in its own right or through a supertype. */
export function playing(model: Model, role: EffectiveRole, name: string): Cardinality | undefined {
  const type = findType(model, name);
  const limits = role.players
    .filter((player) => (type ? isA(type, player.name) : player.name === name))
    .map((player) => player.cardinality);
  return limits.length > 0 ? limits.reduce(intersectCardinalities) : undefined;
}

export function playerFacts(side: Side, role: EffectiveRole): [string, PlayerFacts][] {
  return role.players
    .map(({ name, cardinality }, index): [string, PlayerFacts] => [
      side.type(name, PLAYER_KINDS),
      { cardinality, metadata: metadataFacts(role.declaration.players[index]?.metadata) },
    ])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The name that a player had, unless it is new. */
export function formerPlayer(before: Side, name: string): string | undefined {
  for (const kind of PLAYER_KINDS) {
    const former = before.formerElement(kind, name) ?? name;
    const existed = before.model.schema.elements[kind].has(former);
    if (existed && before.element(kind, former) === name) return former;
  }
  return undefined;
}

/** A player that moves to its parent still plays the role, so it is not removed. */
export function comparePlayers(
  { before, after, log }: Comparison,
  roleSite: () => Site,
  oldRole: EffectiveRole,
  newRole: EffectiveRole,
): void {
  const oldPlayers = new Map<string, Player>(
    oldRole.declaration.players.map((player) => [before.type(player.name, PLAYER_KINDS), player]),
  );
  const newPlayers = byName(newRole.declaration.players);
  for (const player of new Set([...oldPlayers.keys(), ...newPlayers.keys()])) {
    const old = oldPlayers.get(player);
    const next = newPlayers.get(player);
    const former = old?.name ?? formerPlayer(before, player);
    const from = former === undefined ? undefined : playing(before.model, oldRole, former);
    const to = playing(after.model, newRole, player);
    const changes = new Changes();
    if (from && to) {
      compareMetadata(changes.compareCardinalities(from, to), old?.metadata, next?.metadata);
    } else if (to) {
      const isNew = former === undefined || undefined;
      const facts = { cardinality: to, isNew, metadata: metadataFacts(next?.metadata) };
      changes.add('player_added', null, facts);
    } else if (from) {
      const facts = { cardinality: from, metadata: metadataFacts(old?.metadata) };
      changes.add('player_removed', facts, null);
    }
    if (changes.found.length === 0) continue;
    const { path, upstream } = roleSite();
    const site = {
      path: { ...path, player },
      beforeRange: old?.range,
      afterRange: next?.range,
      upstream: upstream?.map((source) => ({ ...source, player })),
    };
    log.record(site, changes);
  }
}

/** In how many links one player may have a role: the "one" of one-to-many. */
import { rolesOf } from '@/core/loading';
import { isA } from '@/core/model';
import type { EffectiveRole } from '@/core/model';
import { concreteLayouts, ID_KEY, layoutOf, quoteName, roleEdge } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import { idLabel } from '@/server/graphs';
import type { DataGraph, RolePlayer } from '@/server/graphs';

export interface Limit {
  /** The link type and role that set it. Their subtypes' links count too. */
  link: string;
  role: string;
  max: number;
}

const standsFor = (role: EffectiveRole, name: string): boolean =>
  role.name === name || role.specialises.includes(name);

function limitsOf(layout: Layout, link: TypeLayout, player: Omit<RolePlayer, 'id'>): Limit[] {
  const own = rolesOf(link).find(({ name }) => name === player.role)!;
  const playerType = layout.types.get(player.type)!.type;
  return [link.name, ...link.type.ancestors].flatMap((name) =>
    [...layout.model.linkTypes.get(name)!.roles.values()]
      .filter((role) => role.declaredOn === name && standsFor(own, role.name))
      .flatMap((role) => {
        const bounds = role.players.filter((known) => isA(playerType, known.name));
        const max = Math.min(...bounds.map(({ cardinality }) => cardinality.max ?? Infinity));
        return max < Infinity ? [{ link: name, role: role.name, max }] : [];
      }),
  );
}

export function countKey({ link, role }: Limit, id: string): string {
  return `${link} ${role} ${id}`;
}

/** Patterns from a player `p` over each edge `e` that counts. */
function countedPaths(layout: Layout, { link, role }: Limit): Set<string> {
  const paths = concreteLayouts(layout, link).flatMap((type) =>
    rolesOf(type)
      .filter((own) => standsFor(own, role))
      .map(({ name }) => {
        if (type.entity === 'node') {
          const label = type.labels[type.type.ancestors.indexOf(link) + 1]!;
          return `(p)<-[e:${quoteName(roleEdge(name))}]-(:${quoteName(label)})`;
        }
        const edge = `-[e:${quoteName(type.label)}]-`;
        return name === type.sourceRole ? `(p)${edge}>()` : `(p)<${edge}()`;
      }),
  );
  return new Set(paths);
}

export interface Limits {
  of(player: RolePlayer): Limit[];
  /** The links that are stored, by `countKey`. */
  counts: Map<string, number>;
}

export async function readLimits(
  data: DataGraph,
  link: TypeLayout,
  players: RolePlayer[],
): Promise<Limits> {
  const layout = layoutOf(data.snapshot.model);
  const groups = new Map<string, { type: string; limits: Limit[]; ids: Set<string> }>();
  const groupKey = ({ role, type }: RolePlayer): string => `${role} ${type}`;
  for (const player of players) {
    const group = groups.get(groupKey(player)) ?? {
      type: player.type,
      limits: limitsOf(layout, link, player),
      ids: new Set(),
    };
    groups.set(groupKey(player), group);
    group.ids.add(player.id);
  }
  const counts = new Map<string, number>();
  for (const { type, limits, ids } of groups.values()) {
    for (const limit of limits) {
      const unknown = [...ids].filter((id) => !counts.has(countKey(limit, id)));
      for (const id of unknown) counts.set(countKey(limit, id), 0);
      for (const path of countedPaths(layout, limit)) {
        const { rows } = await data.connection.read<{ id: string; count: number }>(
          data.graph,
          `UNWIND $unknown AS id MATCH (p:${idLabel(layout, type)} {${quoteName(ID_KEY)}: id}) ` +
            `WITH id, p MATCH ${path} RETURN id, count(e) AS count`,
          { unknown },
        );
        for (const { id, count } of rows)
          counts.set(countKey(limit, id), counts.get(countKey(limit, id))! + count);
      }
    }
  }
  return { of: (player) => groups.get(groupKey(player))!.limits, counts };
}

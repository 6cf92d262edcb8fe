import { allTypes, formatCardinality, isMany, TARGET_ROLE } from '@/core/model';
import type { EffectiveLinkType, EffectiveRole, Model } from '@/core/model';
import type { GraphEdge } from './graph';

/** The link types that one line can show: two single players, and no other edge to hold. */
export function inlineLinks(model: Model): Set<string> {
  const links = [...model.linkTypes.values()];
  const players = new Set(
    links.flatMap((link) => link.declaration.roles.flatMap((r) => r.players.map((p) => p.name))),
  );
  const isDefined = (name: string): boolean =>
    model.objectTypes.has(name) || model.linkTypes.has(name) || model.interfaces.has(name);
  const isSingle = (role: EffectiveRole): boolean =>
    role.players.length === 1 && isDefined(role.players[0]!.name) && !isMany(role);
  const standsAlone = (link: EffectiveLinkType): boolean =>
    !players.has(link.name) &&
    link.ancestors.length + link.children.length + link.interfaces.length === 0;
  return new Set(
    links
      .filter((link) => link.roles.size === 2 && [...link.roles.values()].every(isSingle))
      .filter(standsAlone)
      .map((link) => link.name),
  );
}

export function edgeId(edge: Omit<GraphEdge, 'id'>): string {
  return [edge.kind, edge.source, edge.target, edge.label ?? ''].join(' ');
}

function binaryEdge(link: EffectiveLinkType): Omit<GraphEdge, 'id'> {
  const roles = [...link.roles.values()];
  if (roles[0]!.name === TARGET_ROLE) roles.reverse();
  const [source, target] = [roles[0]!.players[0]!, roles[1]!.players[0]!];
  // A target that takes part in one link at most has one source, and the other way about.
  const sources = target.cardinality.max === 1 ? '1' : 'N';
  const targets = source.cardinality.max === 1 ? '1' : 'N';
  return {
    kind: 'link',
    source: source.name,
    target: target.name,
    owner: link.name,
    label: link.name,
    cardinality: `${sources}:${targets}`,
  };
}

function roleEdges(link: EffectiveLinkType): Omit<GraphEdge, 'id'>[] {
  return [...link.roles.values()]
    .filter((role) => role.declaredOn === link.name)
    .flatMap((role) =>
      role.players.map((player) => ({
        kind: 'role',
        source: link.name,
        target: player.name,
        owner: link.name,
        label: role.name,
        ...(isMany(role) && { cardinality: formatCardinality(role.cardinality) }),
      })),
    );
}

/** May hold edges to undefined names. */
export function modelEdges(model: Model, inline: Set<string>): GraphEdge[] {
  const edges = new Map<string, GraphEdge>();
  const add = (edge: Omit<GraphEdge, 'id'>): void => {
    const id = edgeId(edge);
    edges.set(id, { id, ...edge });
  };
  for (const type of allTypes(model)) {
    const from = { source: type.name, owner: type.name };
    if (type.ancestors[0]) add({ kind: 'extends', ...from, target: type.ancestors[0] });
    for (const { name } of type.declaration.interfaces) {
      add({ kind: 'implements', ...from, target: name });
    }
    if (type.kind !== 'linkType') continue;
    if (inline.has(type.name)) add(binaryEdge(type));
    else roleEdges(type).forEach(add);
  }
  return [...edges.values()];
}

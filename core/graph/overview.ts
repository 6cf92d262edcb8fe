import { graver } from './graph';
import type { Card, Graph, GraphChange, GraphEdge } from './graph';
import type { Group } from './grouping';

const MEMBERS_SHOWN = 4;
/** Only the strongest ties between groups are drawn, or the overview would be a tangle too. */
const EDGES_PER_GROUP = 1.25;

export function groupId(group: Group): string {
  return `${group.basis}: ${group.name}`;
}

function groupCard(group: Group): Card {
  const { members, basis } = group;
  const changed = members.filter((member) => member.change);
  const shown = (changed.length > 0 ? changed : members).slice(0, MEMBERS_SHOWN);
  const count = `${members.length.toLocaleString('en')} ${members.length > 1 ? 'types' : 'type'}`;
  return {
    id: groupId(group),
    kind: 'group',
    name: group.name,
    file: '',
    rows: shown.map(({ name, change }) => ({ name, detail: '', change })),
    footer: ['range', 'group'].includes(basis) ? count : `${count} in this ${basis}`,
    change: changed.reduce<GraphChange | undefined>(
      (worst, member) => graver(worst, { ...member.change!, status: 'changed' }),
      undefined,
    ),
  };
}

/** One card for each group, and edges that count the links between them. */
export function overviewGraph(groups: Group[], edges: GraphEdge[]): Graph {
  const groupOf = new Map<string, string>();
  for (const group of groups) {
    const id = groupId(group);
    for (const member of group.members) groupOf.set(member.id, id);
  }
  const ties = new Map<string, { source: string; target: string; count: number }>();
  for (const edge of edges) {
    const [source, target] = [groupOf.get(edge.source), groupOf.get(edge.target)].sort();
    if (!source || !target || source === target) continue;
    const id = `${source} ${target}`;
    ties.set(id, { source, target, count: (ties.get(id)?.count ?? 0) + 1 });
  }
  const strongest = [...ties]
    .sort(([, a], [, b]) => b.count - a.count)
    .slice(0, Math.ceil(groups.length * EDGES_PER_GROUP));
  return {
    cards: groups.map(groupCard),
    edges: strongest.map(([id, { source, target, count }]) => ({
      id,
      kind: 'summary',
      source,
      target,
      owner: source,
      label: String(count),
    })),
  };
}

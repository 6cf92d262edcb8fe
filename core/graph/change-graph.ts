import type { EditPath } from '@/core/diff/edit';
import { findType } from '@/core/model';
import type { Definition, Model } from '@/core/model';
import { edgeId, inlineLinks } from './edges';
import { appendTo, graver } from './graph';
import type { Card, CardRow, Graph, GraphChange, GraphEdge } from './graph';
import { fitRows, propertyRow } from './rows';
import { ownRows, propertiesOf, schemaGraph } from './schema-graph';
import { neighbourhood, subgraph } from './select';

export interface GraphEdit {
  path: EditPath;
  reaches: string[];
  class: GraphChange['class'] | 'NONE';
}

type Sides = { before: Model; after: Model };
type Marked = GraphEdit & Pick<GraphChange, 'class'>;

const DRAWN_KINDS: EditPath['kind'][] = ['objectType', 'linkType', 'interface'];

function definitionOf(model: Model, name: string): Definition | undefined {
  return findType(model, name)?.declaration ?? model.schema.elements.interface.get(name);
}

/** The name that an element of the new side had on the old, if it was there. */
function formerName({ before, after }: Sides, name: string): string | undefined {
  if (definitionOf(before, name)) return name;
  const hint = definitionOf(after, name)?.renamedFrom?.name;
  return hint && definitionOf(before, hint) ? hint : undefined;
}

function gravest(edits: Marked[], status: GraphChange['status']): GraphChange | undefined {
  return edits.reduce<GraphChange | undefined>(
    (worst, edit) => graver(worst, { class: edit.class, status }),
    undefined,
  );
}

function editedProperty({ path }: Marked): string | undefined {
  if (path.kind === 'sharedProperty') return path.element;
  return path.member?.kind === 'property' ? path.member.name : undefined;
}

function markRows(sides: Sides, name: string, edits: Marked[]): Pick<Card, 'rows' | 'footer'> {
  const byProperty = new Map<string | undefined, Marked[]>();
  for (const edit of edits) appendTo(byProperty, editedProperty(edit), edit);
  const old = propertiesOf(sides.before, formerName(sides, name) ?? name);
  const current = propertiesOf(sides.after, name);
  const { rows, inherited } = ownRows(sides.after, name, (property) => byProperty.has(property));

  const kept = rows.map((row): CardRow => {
    const { declaration, shared } = current.get(row.name)!;
    const source = shared ? sides.after.sharedProperties.get(row.name)?.declaration : undefined;
    const hint = declaration.renamedFrom ?? source?.renamedFrom;
    const existed = old.has(row.name) || (hint && old.has(hint.name));
    const change = gravest(byProperty.get(row.name) ?? [], existed ? 'changed' : 'added');
    return { ...row, change };
  });
  const removed = [...old.values()]
    .filter((property) => !current.has(property.name) && byProperty.has(property.name))
    .map((property) => ({
      ...propertyRow(property),
      change: gravest(byProperty.get(property.name)!, 'removed'),
    }));
  return fitRows([...kept, ...removed], inherited);
}

/** The edits that account for an edge. */
function editsOfEdge(edge: GraphEdge, edits: Marked[]): Marked[] {
  return edits.filter(({ path }) => {
    if (path.element !== edge.owner) return false;
    if (!path.member) return true;
    const isRole = edge.kind === 'role' && path.member.kind === 'role';
    return (
      isRole && path.member.name === edge.label && (path.player ?? edge.target) === edge.target
    );
  });
}

function markEdges(
  current: GraphEdge[],
  old: GraphEdge[],
  edits: Map<string, Marked[]>,
): GraphEdge[] {
  const oldIds = new Set(old.map((edge) => edge.id));
  const currentIds = new Set(current.map((edge) => edge.id));
  const kept = current.map((edge) => {
    const own = editsOfEdge(edge, edits.get(edge.owner) ?? []);
    if (!oldIds.has(edge.id)) return { ...edge, change: gravest(own, 'added') };
    const direct = own.filter(({ path }) => edge.kind === 'link' || path.member);
    return { ...edge, change: gravest(direct, 'changed') };
  });
  const removed = old
    .filter((edge) => !currentIds.has(edge.id))
    .map((edge) => ({
      ...edge,
      change: gravest(editsOfEdge(edge, edits.get(edge.owner) ?? []), 'removed'),
    }));
  return [...kept, ...removed.filter((edge) => edge.change)];
}

/** The types that the edits touch and their neighbours, marked by class, with what was removed. */
export function changeGraph(before: Model, after: Model, edits: readonly GraphEdit[]): Graph {
  const sides = { before, after };
  const editsByType = new Map<string, Marked[]>();
  for (const edit of edits.filter((edit): edit is Marked => edit.class !== 'NONE')) {
    const own = DRAWN_KINDS.includes(edit.path.kind) ? [edit.path.element] : [];
    for (const name of new Set([...own, ...edit.reaches])) appendTo(editsByType, name, edit);
  }

  const newNames = new Map<string, string>();
  for (const name of editsByType.keys()) {
    const former = definitionOf(after, name) && formerName(sides, name);
    if (former) newNames.set(former, name);
  }
  // A changed link needs a card, to show which of its parts changed.
  const changed = new Set([...newNames].flat());
  const draw = (model: Model): Graph =>
    schemaGraph(model, new Set([...inlineLinks(model)].filter((name) => !changed.has(name))));
  const [old, current] = [draw(before), draw(after)];

  const cards = current.cards.map((card): Card => {
    const own = editsByType.get(card.id);
    if (!own) return card;
    if (!formerName(sides, card.id)) return { ...card, change: gravest(own, 'added') };
    return { ...card, ...markRows(sides, card.id, own), change: gravest(own, 'changed') };
  });
  for (const card of old.cards) {
    if (definitionOf(after, card.id) || newNames.has(card.id)) continue;
    cards.push({ ...card, change: gravest(editsByType.get(card.id) ?? [], 'removed') });
  }

  const renamed = (name: string): string => newNames.get(name) ?? name;
  const oldEdges = old.edges.map((edge) => {
    const ends = { source: renamed(edge.source), target: renamed(edge.target) };
    const moved = { ...edge, ...ends, owner: renamed(edge.owner) };
    return { ...moved, id: edgeId(moved) };
  });
  const whole = { cards, edges: markEdges(current.edges, oldEdges, editsByType) };
  const touched = cards.filter((card) => card.change).map((card) => card.id);
  return subgraph(whole, neighbourhood(whole, touched));
}

/** What a drawing of a schema is made from. Plain data, so a server or a worker can send it. */
import type { ElementKind } from '@/core/model';

export interface GraphChange {
  class: 'ADDITIVE' | 'NON_BREAKING' | 'BREAKING';
  status: 'added' | 'removed' | 'changed';
}

export interface CardRow {
  name: string;
  /** Its type, such as `string[]`. */
  detail: string;
  key?: boolean;
  change?: GraphChange;
}

export type CardKind = 'objectType' | 'linkType' | 'interface' | 'group';

export interface Card {
  /** A type's name. A group's id is no valid name. */
  id: string;
  kind: CardKind;
  name: string;
  file: string;
  parent?: string;
  ontology?: string;
  description?: string;
  abstract?: boolean;
  deprecated?: boolean;
  /** A plain binary link, which is drawn as its edge and not as a card. */
  inline?: boolean;
  rows: CardRow[];
  /** Sums up the rows that are left out. */
  footer?: string;
  /** The functions, actions, sources and consumers that name it. */
  usedBy?: { kind: ElementKind; name: string }[];
  change?: GraphChange;
}

export type EdgeKind = 'extends' | 'implements' | 'link' | 'role' | 'summary';

/** Runs from subtype to parent, from source to target, or from a link to a role's player. */
export interface GraphEdge {
  id: string;
  kind: EdgeKind;
  source: string;
  target: string;
  /** The type whose definition makes this edge. */
  owner: string;
  label?: string;
  cardinality?: string;
  change?: GraphChange;
}

export interface Graph {
  cards: Card[];
  edges: GraphEdge[];
}

export const CARD_KIND_LABELS: Record<CardKind, string> = {
  objectType: 'object type',
  linkType: 'link type',
  interface: 'interface',
  group: 'group',
};

const SEVERITY: GraphChange['class'][] = ['ADDITIVE', 'NON_BREAKING', 'BREAKING'];

export function graver(a: GraphChange | undefined, b: GraphChange): GraphChange {
  return a && SEVERITY.indexOf(a.class) >= SEVERITY.indexOf(b.class) ? a : b;
}

export function appendTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

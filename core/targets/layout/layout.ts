/** Where the instances of each type lie in a Cypher store. */
import { allTypes, findType, isA, isMany, subtypesOf } from '@/core/model';
import type { BaseType, EffectiveLinkType, EffectiveProperty, EffectiveRole } from '@/core/model';
import type { EffectiveType, Model } from '@/core/model';
import { ROLE_PREFIX } from './names';
import { spellingOf } from './spelling';
import type { Spelling } from './spelling';

export type Entity = 'node' | 'edge';

/** All that decides how a value is written. */
export interface ValueShape {
  base: BaseType;
  many: boolean;
  /** Unique, or part of a key. */
  identifying: boolean;
}

export interface StoredProperty extends ValueShape {
  name: string;
  key: string;
  property: EffectiveProperty;
}

interface CommonLayout {
  name: string;
  type: EffectiveType;
  /** The type's own node label, or its edge type. */
  label: string;
  /** Derived and abstract properties hold no values, and are left out. */
  properties: Map<string, StoredProperty>;
}

/** An object, or a link with an edge (see `roleEdge`) from its node to each player. */
export interface NodeLayout extends CommonLayout {
  entity: 'node';
  /** Its own, then its ancestors'. The last has the index on `ID_KEY`. */
  labels: string[];
}

/** A link of two single roles that plays none. It needs both players. */
export interface EdgeLayout extends CommonLayout {
  entity: 'edge';
  sourceRole: string;
  targetRole: string;
}

export type TypeLayout = NodeLayout | EdgeLayout;

export interface Layout {
  model: Model;
  types: Map<string, TypeLayout>;
  byLabel: Map<string, TypeLayout>;
}

export function roleEdge(role: string): string {
  return ROLE_PREFIX + role;
}

function storedProperties(type: EffectiveType, spelling: Spelling): Map<string, StoredProperty> {
  const stored = new Map<string, StoredProperty>();
  for (const property of type.properties.values()) {
    const { name, domain } = property;
    if (!domain.base || property.abstract || property.declaration.derived) continue;
    const identifying = property.unique || type.keys.some((key) => key.includes(name));
    const shape = { base: domain.base, many: isMany(property), identifying };
    stored.set(name, { ...shape, name, key: spelling.key(name), property });
  }
  return stored;
}

/**
 * The order in which roles are declared has no meaning, so an edge runs in the order of their
 * names: `source` to `target`. A role counts as the one it specialises.
 */
function edgeEnds(type: EffectiveLinkType, players: string[]): [string, string] | undefined {
  const roles = [...type.roles.values()];
  if (roles.length !== 2 || roles.some(isMany)) return undefined;
  if (players.some((player) => isA(type, player))) return undefined;
  const rank = (role: EffectiveRole): string =>
    `${role.specialises.at(-1) ?? role.name} ${role.name}`;
  const [first, second] = roles as [EffectiveRole, EffectiveRole];
  return rank(first) < rank(second) ? [first.name, second.name] : [second.name, first.name];
}

function typeLayout(type: EffectiveType, spelling: Spelling, ends?: [string, string]): TypeLayout {
  const { name, kind } = type;
  const common = { name, type, properties: storedProperties(type, spelling) };
  if (ends) {
    const [sourceRole, targetRole] = ends;
    return { ...common, entity: 'edge', label: spelling.edgeType(name), sourceRole, targetRole };
  }
  const labels = [name, ...type.ancestors].map((own) => spelling.nodeLabel(kind, own));
  return { ...common, entity: 'node', label: labels[0]!, labels };
}

/** Models share their unchanged types, and then their layouts too: a plan skips what is identical. */
const lastLayouts = new WeakMap<EffectiveType, { layout: TypeLayout; parent?: TypeLayout }>();

function buildLayout(model: Model): Layout {
  const players = new Set<string>();
  for (const { roles } of model.linkTypes.values()) {
    for (const role of roles.values()) for (const { name } of role.players) players.add(name);
  }
  const linkPlayers = [...players].filter((name) => !model.objectTypes.has(name));
  const spelling = spellingOf(model);
  const types = new Map<string, TypeLayout>();
  for (const type of allTypes(model)) {
    const parent = type.ancestors[0] === undefined ? undefined : types.get(type.ancestors[0]);
    const ends = type.kind === 'linkType' ? edgeEnds(type, linkPlayers) : undefined;
    const last = spelling.isPlain ? lastLayouts.get(type) : undefined;
    const holds = last && last.parent === parent && (last.layout.entity === 'edge') === !!ends;
    const layout = holds ? last.layout : typeLayout(type, spelling, ends);
    if (spelling.isPlain && !holds) lastLayouts.set(type, { layout, parent });
    types.set(type.name, layout);
  }
  const byLabel = new Map<string, TypeLayout>();
  for (const layout of types.values()) byLabel.set(layout.label, layout);
  return { model, types, byLabel };
}

const layouts = new WeakMap<Model, Layout>();

export function layoutOf(model: Model): Layout {
  const layout = layouts.get(model) ?? buildLayout(model);
  layouts.set(model, layout);
  return layout;
}

/** The types whose instances count as the named type or interface. Links may mix nodes and edges. */
export function concreteLayouts(layout: Layout, name: string): TypeLayout[] {
  return subtypesOf(layout.model, name)
    .filter((type) => !type.abstract)
    .map((type) => layout.types.get(type.name)!);
}

/** The most specific type among a node's labels, or an edge's type. None for what is archived. */
export function layoutOfLabels(layout: Layout, labels: readonly string[]): TypeLayout | undefined {
  let deepest: TypeLayout | undefined;
  for (const label of labels) {
    const found = layout.byLabel.get(label);
    if (found && found.type.ancestors.length >= (deepest?.type.ancestors.length ?? 0)) {
      deepest = found;
    }
  }
  return deepest;
}

export function parentLayout(layout: Layout, { type }: TypeLayout): TypeLayout | undefined {
  const parent = type.ancestors[0] && findType(layout.model, type.ancestors[0]);
  return parent ? layout.types.get(parent.name) : undefined;
}

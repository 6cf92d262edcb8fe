import { isRequired } from '@/core/model';
import { parentLayout } from './layout';
import type { Entity, Layout, TypeLayout } from './layout';
import { ID_KEY } from './names';

/** An index or a constraint of a Cypher store. */
export interface StoreRule {
  kind: 'index' | 'unique' | 'required';
  entity: Entity;
  label: string;
  /** Several only in a `unique` rule. */
  keys: string[];
  /** An index that a store with self-indexing constraints does without. */
  forConstraint?: true;
}

export function ruleId({ kind, entity, label, keys }: StoreRule): string {
  return JSON.stringify([kind, entity, label, keys.toSorted()]);
}

export function describeRule({ kind, label, keys }: StoreRule): string {
  return `${kind === 'index' ? kind : `${kind} constraint`} on ${label} (${keys.join(', ')})`;
}

/** Each list of properties identifies an instance: the keys first, then the unique properties. */
export function identifiersOf({ type, properties }: TypeLayout): string[][] {
  const unique = [...properties.values()].filter(({ property }) => property.unique);
  const all = [...type.keys, ...unique.map(({ name }) => [name])];
  const stored = all.filter((names) => names.every((name) => properties.has(name)));
  return [...new Map(stored.map((names) => [JSON.stringify(names), names])).values()];
}

/** The furthest ancestor whose label bears the index and constraint for this identifier. */
export function identifierOwner(layout: Layout, type: TypeLayout, names: string[]): TypeLayout {
  const parent = parentLayout(layout, type);
  const inherited =
    type.entity === 'node' &&
    parent?.entity === 'node' &&
    identifiersOf(parent).some((other) => other.join('\n') === names.join('\n'));
  return inherited ? identifierOwner(layout, parent, names) : type;
}

/** The rules on one type's label. A node's inherited rules lie on its ancestors' labels. */
function rulesOfType(layout: Layout, type: TypeLayout): StoreRule[] {
  const { entity, label, properties } = type;
  const parent = entity === 'node' ? parentLayout(layout, type) : undefined;
  const indexes = new Map<string, StoreRule>();
  const constraints: StoreRule[] = [];
  for (const names of identifiersOf(type)) {
    if (identifierOwner(layout, type, names) !== type) continue;
    const members = names.map((name) => properties.get(name)!);
    const keys = members.map(({ key }) => key);
    // No Cypher store can keep the items of lists unique.
    const enforced = !members.some(({ many }) => many);
    if (enforced) constraints.push({ kind: 'unique', entity, label, keys });
    for (const key of keys) {
      const index: StoreRule = { kind: 'index', entity, label, keys: [key] };
      indexes.set(key, enforced ? { ...index, forConstraint: true } : index);
    }
  }
  for (const { name, key, property } of properties.values()) {
    const above = parent?.entity === 'node' ? parent.properties.get(name) : undefined;
    if (isRequired(property) && !(above && isRequired(above.property))) {
      constraints.push({ kind: 'required', entity, label, keys: [key] });
    }
  }
  return [...indexes.values(), ...constraints];
}

/** A layout is shared only together with its ancestors', so its rules are the same wherever it is. */
const knownRules = new WeakMap<TypeLayout, StoreRule[]>();

function ownRules(layout: Layout, type: TypeLayout): StoreRule[] {
  let rules = knownRules.get(type);
  if (rules) return rules;
  rules = type.entity === 'node' || !type.type.abstract ? rulesOfType(layout, type) : [];
  knownRules.set(type, rules);
  return rules;
}

/** All that a store should have, indexes before the constraints that need them. */
export function rulesOf(layout: Layout): StoreRule[] {
  const roots = new Set<string>();
  const [indexes, constraints]: [StoreRule[], StoreRule[]] = [[], []];
  for (const type of layout.types.values()) {
    if (type.entity === 'node') roots.add(type.labels.at(-1)!);
    for (const rule of ownRules(layout, type))
      (rule.kind === 'index' ? indexes : constraints).push(rule);
  }
  const ids = [...roots].map((label): StoreRule => ({
    kind: 'index',
    entity: 'node',
    label,
    keys: [ID_KEY],
  }));
  return [...ids, ...indexes, ...constraints];
}

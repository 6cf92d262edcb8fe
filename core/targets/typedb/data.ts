/** Where a database's values and links go when its schema changes. Labels are TypeQL's. */
import { allTypes, findType, isA, isRequired, subtypesOf } from '@/core/model';
import type { BaseType, EffectiveLinkType, EffectiveProperty, EffectiveType } from '@/core/model';
import type { Succession } from '../carry';
import { changesValues } from '../carry';
import type { ValueChange } from '../carry';
import { boundsOf } from './bounds';
import type { Bound } from './bounds';
import { clausesOf, valueTypeOf } from './clause';
import type { Side } from './side';
import type { Relabelling } from './relabel';
import type { Losses } from './teardown';

/** The values of one attribute on the instances of exactly one type. */
export interface ValueSlot {
  owner: string;
  attribute: string;
  base: BaseType;
}

/** The players of exactly one type in one role of exactly one relation type. */
export interface LinkSlot {
  relation: string;
  role: string;
  player: string;
  required: boolean;
}

/** `stay`: TypeDB keeps them through the script. `move`: out before it, and in again after it. */
export type Fate<Slot> = { from: Slot; path: string } & (
  { fate: 'stay' | 'move'; to: Slot } | { fate: 'drop' }
);

export type ValueFate = Fate<ValueSlot> & { change: ValueChange };

/** `isEssential`: the role lives on and is required, so a relation goes with its last player in it. */
export type LinkFate = Fate<LinkSlot> & { isEssential: boolean };

export interface DataPlan {
  values: ValueFate[];
  links: LinkFate[];
  /** `was` is the slot under its old labels, if it had any. */
  defaults: { slot: ValueSlot; value: string; was?: ValueSlot; path: string }[];
  bounds: Bound[];
  droppedTypes: { label: string; path: string }[];
  /** Attribute types that must have no instances left, owned or not. */
  clearedAttributes: { label: string; base: BaseType; heir?: { label: string; base: BaseType } }[];
}

export interface Transition {
  before: Side;
  after: Side;
  successions: Map<string, Succession>;
  names: Relabelling;
  losses: Losses;
}

const STORED_BASES = new Map<string | undefined, BaseType>([
  ...(
    ['string', 'integer', 'double', 'decimal', 'boolean', 'date', 'datetime', 'duration'] as const
  ).map((base): [string, BaseType] => [base, base]),
  ['datetime-tz', 'datetime_tz'],
]);

/** Undefined for a struct, of which TypeDB holds no values yet. */
function baseOf({ outline }: Side, attribute: string): BaseType | undefined {
  return STORED_BASES.get(valueTypeOf(outline.clauses, attribute));
}

function valueSlot(
  side: Side,
  type: EffectiveType,
  property: EffectiveProperty,
): ValueSlot | undefined {
  const attribute = side.labels.attributeOf(property);
  const base = baseOf(side, attribute);
  if (!base || property.abstract || property.ordered || property.declaration.derived)
    return undefined;
  return { owner: side.labels.type(type.name), attribute, base };
}

function valueFates(transition: Transition, type: EffectiveType): ValueFate[] {
  const { before, after, names, losses } = transition;
  const succession = transition.successions.get(type.name);
  return [...type.properties.values()].flatMap((property): ValueFate[] => {
    const from = valueSlot(before, type, property);
    if (!from) return [];
    const path = `${type.name}.${property.name}`;
    const heir = succession?.properties.get(property.name);
    if (!succession || !heir) return [{ from, path, fate: 'drop', change: {} }];
    const to = valueSlot(after, succession.after, heir);
    // What becomes a list or a struct is left to the server, which refuses if there are values.
    if (!to) return [];
    const change = { conversion: succession.inheritances.get(heir.name)!.change.conversion };
    const stays =
      (names.types.get(from.attribute) ?? from.attribute) === to.attribute &&
      from.base === to.base &&
      !losses.types.has(from.attribute) &&
      !changesValues(change);
    return [{ from, to, path, change, fate: stays ? 'stay' : 'move' }];
  });
}

function linkFates(transition: Transition, link: EffectiveLinkType): LinkFate[] {
  const { before, after, successions, losses } = transition;
  const succession = successions.get(link.name);
  return [...link.roles.values()].flatMap((role) => {
    if (role.abstract || role.ordered) return [];
    const players = new Set(role.players.flatMap(({ name }) => subtypesOf(before.model, name)));
    const heir = succession?.roles.get(role.name);
    const isEssential = heir !== undefined && isRequired(heir);
    const concrete = [...players].filter((player) => !player.abstract);
    return concrete.map((player): LinkFate => {
      const path = `${link.name}.${role.name}`;
      const from = {
        relation: before.labels.type(link.name),
        role: before.labels.role(role.name),
        player: before.labels.type(player.name),
        required: isRequired(role),
      };
      const playerHeir = successions.get(player.name)?.after;
      const stillPlays = playerHeir && heir?.players.some(({ name }) => isA(playerHeir, name));
      if (!succession || !heir || !stillPlays) return { from, path, isEssential, fate: 'drop' };
      const to = {
        relation: after.labels.type(succession.after.name),
        role: after.labels.role(heir.name),
        player: after.labels.type(playerHeir.name),
        required: isRequired(heir),
      };
      const scope = before.labels.type(role.declaredOn);
      const stays =
        !losses.roles.has(`${scope}:${from.role}`) &&
        successions.get(role.declaredOn)?.after === findType(after.model, heir.declaredOn);
      return { from, to, path, isEssential, fate: stays ? 'stay' : 'move' };
    });
  });
}

function defaultsOf({ before, after }: Transition, succession: Succession): DataPlan['defaults'] {
  return [...succession.inheritances].flatMap(([name, { source, change }]) => {
    const property = succession.after.properties.get(name)!;
    const value = change.fill;
    const slot = value === undefined ? undefined : valueSlot(after, succession.after, property);
    if (value === undefined || !slot) return [];
    const was = source && valueSlot(before, succession.before, source);
    return [{ slot, value, was, path: `${succession.after.name}.${property.name}` }];
  });
}

function clearedAttributes({
  before,
  after,
  names,
  losses,
}: Transition): DataPlan['clearedAttributes'] {
  return clausesOf(before.outline.clauses, 'type').flatMap(({ label, kind, annotations }) => {
    const base = baseOf(before, label);
    if (kind !== 'attribute' || !base || annotations.has('@abstract')) return [];
    const heirLabel = names.types.get(label) ?? label;
    const heirBase = baseOf(after, heirLabel);
    if (base === heirBase && !losses.types.has(label)) return [];
    return [{ label, base, heir: heirBase && { label: heirLabel, base: heirBase } }];
  });
}

export function planData(transition: Transition): DataPlan {
  const { before, successions } = transition;
  const concrete = allTypes(before.model).filter((type) => !type.abstract);
  const lasting = concrete.flatMap(({ name }) => successions.get(name) ?? []);
  return {
    values: concrete.flatMap((type) => valueFates(transition, type)),
    links: concrete.flatMap((type) =>
      type.kind === 'linkType' ? linkFates(transition, type) : [],
    ),
    defaults: lasting.flatMap((past) => (past.after.abstract ? [] : defaultsOf(transition, past))),
    bounds: lasting.flatMap((past) =>
      past.after.abstract ? [] : boundsOf(transition.after, past),
    ),
    droppedTypes: concrete
      .filter(({ name }) => !successions.has(name))
      .map(({ name }) => ({ label: before.labels.type(name), path: name })),
    clearedAttributes: clearedAttributes(transition),
  };
}

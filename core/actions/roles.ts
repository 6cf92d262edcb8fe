/** Which links an instance can be in, and in how many it may be. */
import { isA, subtypesOf } from '@/core/model';
import type { Cardinality, EffectiveRole, EffectiveType } from '@/core/model';
import { concreteLayouts } from '@/core/targets';
import type { Layout, TypeLayout } from '@/core/targets';
import { playersOnlyIn, subjectOf } from './changes';
import type { Change, Player } from './changes';

/** A role of a link type that has instances. */
export interface Seat {
  link: TypeLayout;
  role: EffectiveRole;
}

/** A limit on the number of links in which each instance of `player` plays a role. */
export interface Bound {
  link: string;
  role: string;
  player: string;
  cardinality: Cardinality;
  /** Subtypes of the link count too, and roles that specialise the role. */
  seats: Seat[];
}

function perLayout<Value>(compute: (layout: Layout) => Value): (layout: Layout) => Value {
  const known = new WeakMap<Layout, Value>();
  return (layout) => {
    if (!known.has(layout)) known.set(layout, compute(layout));
    return known.get(layout)!;
  };
}

export function rolesOf({ type }: TypeLayout): EffectiveRole[] {
  return type.kind === 'linkType' ? [...type.roles.values()] : [];
}

export function countsAsRole({ name, specialises }: EffectiveRole, wanted: string): boolean {
  return name === wanted || specialises.includes(wanted);
}

export function seatsOfRole(layout: Layout, linkType: string, roleName: string): Seat[] {
  return concreteLayouts(layout, linkType).flatMap((link) =>
    rolesOf(link).flatMap((role) => (countsAsRole(role, roleName) ? { link, role } : [])),
  );
}

const seatsByPlayer = perLayout((layout) => {
  const seats = new Map<string, Seat[]>();
  for (const link of layout.types.values()) {
    for (const role of link.type.abstract ? [] : rolesOf(link)) {
      const seat = { link, role };
      for (const { name } of role.players) seats.set(name, [...(seats.get(name) ?? []), seat]);
    }
  }
  return seats;
});

export function seatsOpenTo(
  layout: Layout,
  { name, ancestors, interfaces }: EffectiveType,
): Seat[] {
  const seats = seatsByPlayer(layout);
  return [...new Set([name, ...ancestors, ...interfaces].flatMap((one) => seats.get(one) ?? []))];
}

/** The link types that deleting an instance of the named type can reach, through links in links too. */
export function linksReachedFrom(layout: Layout, name: string): TypeLayout[] {
  const reached = new Set<TypeLayout>();
  const waiting = subtypesOf(layout.model, name);
  for (const type of waiting) {
    for (const { link } of seatsOpenTo(layout, type)) {
      if (!reached.has(link)) waiting.push(link.type);
      reached.add(link);
    }
  }
  return [...reached];
}

function findBounds(layout: Layout): Bound[] {
  return [...layout.model.linkTypes.values()].flatMap(({ name: link, roles }) =>
    [...roles.values()]
      .filter(({ declaredOn }) => declaredOn === link)
      .flatMap(({ name: role, players }) =>
        players
          .filter(({ cardinality: { min, max } }) => min > 0 || max !== null)
          .map(({ name: player, cardinality }) => {
            return { link, role, player, cardinality, seats: seatsOfRole(layout, link, role) };
          }),
      ),
  );
}

export const boundsOf = perLayout(findBounds);

/** How the changes move one instance's number of links. `isNew` ones start from none. */
export interface Shift {
  id: string;
  by: number;
  isNew: boolean;
}

/** Leaves out instances that are deleted, and stored ones whose number stays the same. */
export function shiftsUnder(layout: Layout, bound: Bound, changes: Change[]): Shift[] {
  const isBound = ({ type }: { type: string }): boolean =>
    isA(layout.types.get(type)!.type, bound.player);
  const shifts = new Map<string, Shift>();
  for (const { before, after } of changes) {
    if (!before && isBound(after)) shifts.set(after.id, { id: after.id, by: 0, isNew: true });
  }
  for (const change of changes) {
    const seats = bound.seats.filter(({ link }) => link.name === subjectOf(change).type);
    const move = (players: Player[], by: number): void => {
      for (const player of players) {
        if (!seats.some(({ role }) => role.name === player.role) || !isBound(player)) continue;
        const shift = shifts.get(player.id) ?? { id: player.id, by: 0, isNew: false };
        shifts.set(player.id, { ...shift, by: shift.by + by });
      }
    };
    move(playersOnlyIn(change.after, change.before), 1);
    move(playersOnlyIn(change.before, change.after), -1);
  }
  for (const { before, after } of changes) if (!after) shifts.delete(before.id);
  return [...shifts.values()].filter(({ by, isNew }) => isNew || by !== 0);
}

export function describeBound({ link, role, player, cardinality: { min, max } }: Bound): string {
  const limits = [min > 0 && `at least ${min}`, max !== null && `at most ${max}`].filter(Boolean);
  const amount = min === max ? `exactly ${min}` : limits.join(' and ');
  const links = (max ?? min) === 1 ? 'link' : 'links';
  return `Each \`${player}\` must be the \`${role}\` of ${amount} \`${link}\` ${links}.`;
}

import type { PropertyValue } from '@/core/targets';

export interface Player {
  role: string;
  type: string;
  id: string;
  /** In an ordered role. */
  position?: number;
}

/** An object, or a link with its players. `type` is its own, and values are canonical. */
export interface Instance {
  id: string;
  type: string;
  properties: Map<string, PropertyValue>;
  players: Player[];
}

/** The whole instance on each side. What is created has no `before`, what is deleted no `after`. */
export type Change =
  | { before?: undefined; after: Instance }
  | { before: Instance; after?: undefined }
  | { before: Instance; after: Instance };

/** Why an invocation is refused. `path` names a parameter, or a property or role. */
export interface Problem {
  path?: string;
  message: string;
}

/** It keeps one atomic write, and its entry in the log, to a size that the stores handle well. */
export const MOST_CHANGES = 10_000;

export function subjectOf(change: Change): Instance {
  return change.after ?? change.before;
}

export function itemsOf(value: PropertyValue | undefined): string[] {
  return typeof value === 'string' ? [value] : (value ?? []);
}

export function changedProperties({ before, after }: Change): string[] {
  const names = new Set([
    ...(before?.properties.keys() ?? []),
    ...(after?.properties.keys() ?? []),
  ]);
  const spell = (side: Instance | undefined, name: string): string =>
    JSON.stringify(itemsOf(side?.properties.get(name)));
  return [...names].filter((name) => spell(before, name) !== spell(after, name));
}

/** The players of `side` that `other` lacks. */
export function playersOnlyIn(side: Instance | undefined, other: Instance | undefined): Player[] {
  const spell = ({ role, id }: Player): string => `${role} ${id}`;
  const known = new Set(other?.players.map(spell));
  return side?.players.filter((player) => !known.has(spell(player))) ?? [];
}

export function isNoChange(change: Change): boolean {
  const { before, after } = change;
  return (
    Boolean(before && after) &&
    changedProperties(change).length === 0 &&
    playersOnlyIn(before, after).length + playersOnlyIn(after, before).length === 0
  );
}

import { NO_RANGE } from '@/core/model';
import type { Model, Ref, Source } from '@/core/model';
import { identifiersOf, layoutOf } from '@/core/targets';
import type { LoadOptions } from './options';

export interface ColumnRule {
  property: string;
  column: string;
  /** Splits one cell into several values. */
  separator?: string;
  /** A row without a value is rejected, even where the schema would take it. */
  required?: boolean;
  /** A regular expression, and what each of its matches becomes. */
  replace?: { pattern: string; by: string };
}

/** Finds the players of a role: by their values, or for a link by its own players. */
export interface PlayerRule {
  role: string;
  type: string;
  by: ColumnRule[];
  through?: Omit<PlayerRule, 'through'>[];
  required?: boolean;
}

/** How the rows of one file become objects or links of one type. */
export interface Mapping {
  type: string;
  mode: Source['mode'];
  columns: ColumnRule[];
  players: PlayerRule[];
  options: LoadOptions;
  /** A value that finds several records stands for each of them, instead of being refused. */
  everyMatch?: boolean;
}

/** The properties and roles that the `match` option names. */
export function matchedNames({ options: { match } }: Mapping): string[] {
  return match?.split(',').flatMap((name) => name.trim() || []) ?? [];
}

export function columnRulesOf({ columns, players }: Mapping): (ColumnRule & { type?: string })[] {
  const finders = players.flatMap((player) => [player, ...(player.through ?? [])]);
  return [...columns, ...finders.flatMap(({ type, by }) => by.map((rule) => ({ ...rule, type })))];
}

export function withColumnNames(mapping: Mapping, rename: (column: string) => string): Mapping {
  const renamed = (rules: ColumnRule[]): ColumnRule[] =>
    rules.map((rule) => ({ ...rule, column: rename(rule.column) }));
  const players = mapping.players.map((player) => ({
    ...player,
    by: renamed(player.by),
    through: player.through?.map((inner) => ({ ...inner, by: renamed(inner.by) })),
  }));
  return { ...mapping, columns: renamed(mapping.columns), players };
}

/** Columns for one role that together hold a key of its player find one player, not one each. */
export function joinCompositeKeys(model: Model, players: PlayerRule[]): PlayerRule[] {
  const joined: PlayerRule[] = [];
  for (const player of players) {
    const type = layoutOf(model).types.get(player.type);
    const keys = type ? identifiersOf(type) : [];
    const partner = joined.find(({ role, type: name, by }) => {
      const names = [...by, ...player.by].map(({ property }) => property);
      const isAlike = role === player.role && name === player.type;
      const isKey = keys.some((key) => names.every((part) => key.includes(part)));
      return isAlike && isKey && new Set(names).size === names.length;
    });
    if (partner) partner.by = [...partner.by, ...player.by];
    else joined.push({ ...player });
  }
  return joined;
}

export function mappingOfSource(model: Model, source: Source): Mapping {
  const players = source.players.map(({ role, type, by, column, separator }) => ({
    role: role.name,
    type: type.name,
    by: [{ property: by.name, column, separator }],
  }));
  return {
    type: source.type.name,
    mode: source.mode,
    columns: source.columns.map(({ property, ...cell }) => ({ property: property.name, ...cell })),
    players: joinCompositeKeys(model, players),
    options: { ...source.options, ...(source.format && { format: source.format }) },
  };
}

export function sourceOfMapping(
  { type, mode, columns, players, options: { format, ...options } }: Mapping,
  { name, description, interval }: { name: string; description?: string; interval?: string },
): Source {
  const ref = (text: string): Ref => ({ name: text, range: NO_RANGE });
  return {
    kind: 'source',
    name,
    nameRange: NO_RANGE,
    range: NO_RANGE,
    metadata: { description },
    type: ref(type),
    format: format as Source['format'],
    interval,
    mode,
    options,
    columns: columns.map(({ property, column, separator }) => ({
      property: ref(property),
      column,
      separator,
    })),
    players: players.flatMap((player) =>
      player.by.map(({ property, column, separator }) => ({
        role: ref(player.role),
        type: ref(player.type),
        by: ref(property),
        column,
        separator,
      })),
    ),
  };
}

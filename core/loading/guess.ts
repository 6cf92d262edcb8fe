/** Matches a file's columns to a type's properties and roles by their names. */
import { allTypes, isMany, SOURCE_ROLE, TARGET_ROLE } from '@/core/model';
import type { EffectiveRole, Model } from '@/core/model';
import { concreteLayouts, identifiersOf, layoutOf } from '@/core/targets';
import type { StoredProperty, TypeLayout } from '@/core/targets';
import type { ColumnRule, Mapping, PlayerRule } from './mapping';
import { columnsNamed, nameKey } from './names';

const ROLE_SYNONYMS = new Map([
  [SOURCE_ROLE, ['from', 'src']],
  [TARGET_ROLE, ['to', 'dst']],
]);

/** What `eom export` puts around a record's values, in CSV and in JSON Lines. */
const ENVELOPES = [
  ['_id', '_type'],
  ['id', 'type', 'title', 'masked', 'properties'],
];

const MOST_NUMBERED = 9;

const WORD_START = /^[-_\p{Lu}]/u;

export function rolesOf({ type }: TypeLayout): EffectiveRole[] {
  return type.kind === 'linkType' ? [...type.roles.values()].filter((role) => !role.abstract) : [];
}

/** What a player of the named type or interface can be found by. */
export function findableProperties(model: Model, name: string): Map<string, StoredProperty> {
  const layout = layoutOf(model);
  const own = layout.types.get(name);
  if (own) return own.properties;
  const declared = model.interfaces.get(name);
  const stored = concreteLayouts(layout, name)[0]?.properties ?? [];
  return new Map([...stored].filter(([property]) => declared?.has(property)));
}

/** Takes the one free column that goes by the first fitting name. Two that fit are no match. */
function take(free: Set<string>, names: (string | undefined)[]): string | undefined {
  for (const name of names) {
    const [column, other] = name ? columnsNamed([...free], name) : [];
    if (column === undefined || other !== undefined) continue;
    free.delete(column);
    return column;
  }
  return undefined;
}

function guessColumn(
  type: TypeLayout,
  { name, many, base, property }: StoredProperty,
  free: Set<string>,
): ColumnRule[] {
  // XML wraps a list in an element of its own: `tags.tag`.
  const inside = [...free].filter((column) => nameKey(column.split('.')[0]!) === nameKey(name));
  const wrapped = many && base !== 'json' && inside.length <= 2 ? inside.at(-1) : undefined;
  const { displayName } = property.metadata;
  const singular = many ? name.replace(/s$/, '') : undefined;
  const owner = [type.name, ...type.type.ancestors].find(
    (start) =>
      name.toLowerCase().startsWith(start.toLowerCase()) &&
      WORD_START.test(name.slice(start.length)),
  );
  const short = owner && name.slice(owner.length);
  const names = [`properties.${name}`, wrapped, name, displayName, `${type.name} ${name}`];
  const column = take(free, [...names, singular, short, short && `${type.name} ${short}`]);
  return column === undefined ? [] : [{ property: name, column }];
}

/** What a file may call one player: `stems` stand alone or before a property, `marks` after one. */
interface Naming {
  stems: string[];
  marks: string[];
  /** No other player is of its type, so the bare name of its key will do. */
  isAlone: boolean;
}

function takeFinder(
  model: Model,
  type: string,
  { stems, marks, isAlone }: Naming,
  free: Set<string>,
): ColumnRule[] | undefined {
  const player = layoutOf(model).types.get(type);
  const identifiers = player ? identifiersOf(player) : [];
  const plain = [...findableProperties(model, type).keys()].map((name) => [name]);
  for (const names of [...identifiers, ...plain]) {
    const isIdentifier = identifiers.includes(names);
    const isSoleKey = names === identifiers[0] && names.length === 1;
    const trial = new Set(free);
    const by = names.flatMap((property) => {
      const column = take(trial, [
        ...stems.map((stem) => `${stem} ${property}`),
        // A bare `id` may be the link's own, so it gives way to a column named after the role.
        isAlone && isIdentifier && nameKey(property) !== 'id' ? property : undefined,
        ...(isIdentifier ? marks.map((mark) => `${property} ${mark}`) : []),
        ...(isSoleKey ? stems.flatMap((stem) => [stem, `${stem} id`]) : []),
        isAlone && isIdentifier ? property : undefined,
      ]);
      return column === undefined ? [] : [{ property, column }];
    });
    if (by.length < names.length) continue;
    for (const { column } of by) free.delete(column);
    return by;
  }
  return undefined;
}

/** Files tell players of one type apart as `person_1` or `person_a`, and a pair as `from` and `to`. */
function namingAt(place: number, names: string[], ends: string[] = []): Naming {
  const marks = [`${place + 1}`, String.fromCharCode('a'.charCodeAt(0) + place)];
  const stems = names.flatMap((name) => marks.map((mark) => `${name} ${mark}`));
  return { stems: [...stems, ...ends], marks, isAlone: false };
}

function guessPlayer(
  model: Model,
  link: TypeLayout,
  role: EffectiveRole,
  free: Set<string>,
): PlayerRule[] {
  const roles = rolesOf(link);
  const others = roles.filter((other) => other !== role);
  const roleNames = [role.name, ROLE_SYNONYMS.get(role.name) ?? []].flat();
  for (const { name: type } of role.players) {
    const isAlone = !others.some(({ players }) => players.some(({ name }) => name === type));
    const rulesOf = (naming: Naming): PlayerRule[] => {
      const by = takeFinder(model, type, naming, free);
      return by ? [{ role: role.name, type, by }] : [];
    };
    const own = isAlone ? [type] : [];
    const stems = roleNames.flatMap((name) => [name, `${name} ${type}`, `${type} ${name}`]);
    const rules = rulesOf({ stems: [...stems, ...own], marks: roleNames, isAlone });
    if (isMany(role) && isAlone) {
      const pair = others.length === 0 && rules.length === 0 ? [...ROLE_SYNONYMS] : [];
      for (let place = 0; place < MOST_NUMBERED; place += 1)
        rules.push(...rulesOf(namingAt(place, [role.name, type], pair[place]?.flat())));
    } else if (rules.length === 0 && !isAlone && roles.length === 2) {
      rules.push(...rulesOf(namingAt(roles.indexOf(role), [type])));
    }
    if (rules.length > 0) return rules;
  }
  return [];
}

/** Adds a rule for each property and role that has none, and whose name a free column has. */
export function completeMapping(model: Model, given: Mapping, columns: readonly string[]): Mapping {
  const type = layoutOf(model).types.get(given.type);
  if (!type) return given;
  const used = [...given.columns, ...given.players.flatMap(({ by }) => by)];
  const free = new Set(columns.filter((name) => !used.some(({ column }) => column === name)));
  const envelope = ENVELOPES.find((names) => names.every((name) => free.has(name)));
  for (const name of envelope ? [...envelope, 'players.id'] : []) free.delete(name);
  // Properties that have a column of their very name go first, so that no other takes it.
  const isNamed = ({ name }: StoredProperty): number =>
    columnsNamed(columns, name).length > 0 ? 1 : 0;
  const guessedColumns = [...type.properties.values()]
    .sort((a, b) => isNamed(b) - isNamed(a))
    .filter(({ name }) => !given.columns.some(({ property }) => property === name))
    .flatMap((property) => guessColumn(type, property, free));
  const guessedPlayers = rolesOf(type)
    .filter(({ name }) => !given.players.some(({ role }) => role === name))
    .flatMap((role) => guessPlayer(model, type, role, free));
  return {
    ...given,
    columns: [...given.columns, ...guessedColumns],
    players: [...given.players, ...guessedPlayers],
  };
}

/** The type that the file is named after, else the one that most of its columns fit. */
export function guessType(
  model: Model,
  fileName: string,
  columns: readonly string[],
): string | undefined {
  const stem = nameKey(fileName.split('/').at(-1)!.split('.')[0]!);
  const types = allTypes(model).filter((type) => !type.abstract);
  const named = types.find(({ name }) =>
    ['', 's', 'es'].some((end) => nameKey(name) + end === stem),
  );
  if (named) return named.name;
  const keys = new Set(columns.map(nameKey));
  let best: { name?: string; fits: number } = { fits: 0 };
  for (const { name, properties } of types) {
    const fits = [...properties.keys()].filter((property) => keys.has(nameKey(property))).length;
    if (fits > best.fits) best = { name, fits };
  }
  return best.name;
}

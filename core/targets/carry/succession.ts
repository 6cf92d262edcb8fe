import { isRequired } from '@/core/model';
import type { EffectiveProperty, EffectiveRole, EffectiveType } from '@/core/model';
import { pairModels } from '@/core/plan';
import type { Migration, OperationOf, Release, TypePair } from '@/core/plan';
import type { StoredProperty } from '../layout/layout';
import type { ValueChange } from './values';

/** Where a property of the new type gets its values. */
export interface Inheritance {
  source?: EffectiveProperty;
  change: ValueChange;
  /** The change in the other direction, by which a rollback knows a value that nobody has touched. */
  reverse: ValueChange;
}

/** What a type becomes. Derived and abstract properties hold no values, and are left out. */
export interface Succession {
  before: EffectiveType;
  after: EffectiveType;
  /** By old name. One that is absent is removed. */
  properties: Map<string, EffectiveProperty>;
  roles: Map<string, EffectiveRole>;
  /** By new name. */
  inheritances: Map<string, Inheritance>;
}

type Conversions = Map<string, OperationOf<'convertProperty'>>;

function conversionsOf({ steps }: Migration): Conversions {
  const operations = steps.flatMap(({ up }) => (up.kind === 'convertProperty' ? up : []));
  return new Map(
    operations.flatMap((up) =>
      up.scopes.map(({ type }) => [`${type} ${up.property} ${up.from.base} ${up.to.base}`, up]),
    ),
  );
}

function fillFor(
  old: StoredProperty | undefined,
  { property }: StoredProperty,
): string | undefined {
  return isRequired(property) && !(old && isRequired(old.property)) ? property.default : undefined;
}

function inheritancesOf(
  pair: TypePair,
  conversions: Conversions,
  isRollback: boolean,
): Succession['inheritances'] {
  const found: Succession['inheritances'] = new Map();
  for (const next of pair.properties.added) {
    found.set(next.name, { change: { fill: fillFor(undefined, next) }, reverse: {} });
  }
  for (const [old, next] of pair.properties.kept) {
    // A reversed step keeps the names that it had when it ran forwards.
    const named = (type: string, property: string): ReturnType<Conversions['get']> =>
      conversions.get(`${type} ${property} ${old.base} ${next.base}`);
    const reversed = isRollback ? named(pair.after.name, old.name) : undefined;
    const { valueMap = [], inverseMap = [] } = reversed ?? named(pair.before.name, next.name) ?? {};
    const converts = old.base !== next.base || valueMap.length + inverseMap.length > 0;
    const change = (
      from: StoredProperty,
      to: StoredProperty,
      map: typeof valueMap,
    ): ValueChange => ({
      conversion: converts ? { from: from.base, to: to.base, valueMap: map } : undefined,
      fill: fillFor(from, to),
    });
    found.set(next.name, {
      source: old.property,
      change: change(old, next, valueMap),
      reverse: change(next, old, inverseMap),
    });
  }
  return found;
}

/** By the type's old name. One that is absent is removed. */
export function successions({ before, after, migration }: Release): Map<string, Succession> {
  const conversions = conversionsOf(migration);
  const { pairs } = pairModels(before, after, migration.renames);
  return new Map(
    [...pairs].map(([name, pair]): [string, Succession] => [
      name,
      {
        before: pair.before.type,
        after: pair.after.type,
        properties: new Map(pair.properties.kept.map(([old, next]) => [old.name, next.property])),
        roles: new Map(pair.roles.kept.map(([old, next]) => [old.name, next])),
        inheritances: inheritancesOf(pair, conversions, migration.undoes !== undefined),
      },
    ]),
  );
}

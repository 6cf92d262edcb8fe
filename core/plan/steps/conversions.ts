import { literalValue } from '@/core/model';
import type { Backfill, Model } from '@/core/model';
import type { StoredProperty } from '@/core/targets';
import { admits } from '../admit';
import { convertItem, isStoredAlike } from '../convert';
import type { Step } from '../migration';
import type { ValueMap } from '../operation';
import { scopeOf } from '../scope';
import { propertySubject, shapeOf } from './context';
import type { PlanContext } from './context';

function declaredMap(model: Model, { name, property }: StoredProperty): Backfill['valueMap'] {
  const shared = property.shared ? model.sharedProperties.get(name) : undefined;
  return property.declaration.valueMap ?? shared?.declaration.valueMap;
}

/** An entry that an earlier version already had is spent, unless its value is no longer admitted. */
function valueMapOf(context: PlanContext, old: StoredProperty, next: StoredProperty): ValueMap {
  const earlier = declaredMap(context.before.model, old) ?? [];
  return (declaredMap(context.after.model, next) ?? []).flatMap((entry): ValueMap => {
    const from = literalValue(old.property.domain, entry.from);
    const to = literalValue(next.property.domain, entry.to);
    if (from === undefined || to === undefined) return [];
    const known = earlier.some(
      (e) => e.from.text === entry.from.text && e.to.text === entry.to.text,
    );
    const stillValid = old.base === next.base && admits(next.property.domain, from);
    const couldExist = admits(old.property.domain, from);
    return known && (stillValid || !couldExist) ? [] : [[from, to]];
  });
}

/** For values written since: one that the old version refuses goes back to its only origin. */
function inverseOf(valueMap: ValueMap, old: StoredProperty, next: StoredProperty): ValueMap {
  return valueMap
    .filter(([, to]) => valueMap.filter(([, other]) => other === to).length === 1)
    .filter(([, to]) => {
      const asOld = convertItem(to, next.base, old.base);
      return asOld === undefined || !admits(old.property.domain, asOld);
    })
    .map(([from, to]) => [to, from]);
}

/** Runs after the renames, so under the new keys. */
export function convertProperties(context: PlanContext): Step[] {
  return context.changed.flatMap((pair) =>
    pair.properties.kept.flatMap(([old, next]): Step[] => {
      const valueMap = valueMapOf(context, old, next);
      if (isStoredAlike(old, next) && valueMap.length === 0) return [];
      const inverseMap = inverseOf(valueMap, old, next);
      const [from, to] = [shapeOf(old), shapeOf(next)];
      const target = {
        kind: 'convertProperty' as const,
        scopes: [scopeOf(context.before, pair.before)],
        property: next.name,
        key: next.key,
        slot: `was.${next.key}`,
      };
      const cause = context.causeOf(
        propertySubject(pair, next, old),
        'value_type_changed',
        'cardinality_changed',
        'ordered_changed',
        'values_narrowed',
        'value_map_changed',
        'unique_changed',
      );
      const up = { ...target, from, to, valueMap, inverseMap };
      const down = { ...target, from: to, to: from, valueMap: inverseMap, inverseMap: valueMap };
      return [{ cause, up, down }];
    }),
  );
}

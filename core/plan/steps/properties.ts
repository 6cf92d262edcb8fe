import { isRequired } from '@/core/model';
import type { StoredProperty, TypeLayout } from '@/core/targets';
import type { Step } from '../migration';
import type { TypePair } from '../pairing';
import { movingName, scopeOf } from '../scope';
import { propertySubject, shapeOf } from './context';
import type { PlanContext } from './context';

function usesKey(type: TypeLayout, key: string): boolean {
  return [...type.properties.values()].some((property) => property.key === key);
}

/**
 * A removed property goes last, so that hand-written steps can still read it, unless another
 * property needs its key: then it goes before the types have changed.
 */
export function archiveProperties(context: PlanContext, when: 'key-needed' | 'last'): Step[] {
  return context.changed.flatMap((pair) =>
    pair.properties.removed
      .filter(({ key }) => usesKey(pair.after, key) === (when === 'key-needed'))
      .map((property): Step => {
        const { name, key } = property;
        const scope =
          when === 'last'
            ? scopeOf(context.after, pair.after)
            : scopeOf(context.before, pair.before);
        const target = { scopes: [scope], property: name, key, slot: `${context.side}.${key}` };
        const kind = context.side === 'old' ? 'property_removed' : 'property_added';
        return {
          cause: context.causeOf(propertySubject(pair, property), kind, 'derivation_changed'),
          up: { kind: 'archiveProperty', ...target },
          down: { kind: 'restoreProperty', ...target },
        };
      }),
  );
}

/** In a swap or a chain, values wait under a third key until their new one is free. */
export function moveProperties(context: PlanContext): [leaving: Step[], arriving: Step[]] {
  const leaving: Step[] = [];
  const arriving: Step[] = [];
  for (const pair of context.changed) {
    for (const [old, next] of pair.properties.kept) {
      if (old.key === next.key) continue;
      const subject = propertySubject(pair, next, old);
      const cause = context.causeOf(subject, 'property_renamed', 'element_renamed');
      const target = { scopes: [scopeOf(context.before, pair.before)], property: next.name };
      const move = (from: string, to: string): Step => ({
        cause,
        up: { kind: 'moveProperty', ...target, key: from, to },
        down: { kind: 'moveProperty', ...target, key: to, to: from },
      });
      if (usesKey(pair.before, next.key) || usesKey(pair.after, old.key)) {
        leaving.push(move(old.key, movingName(next.key)));
        arriving.push(move(movingName(next.key), next.key));
      } else arriving.push(move(old.key, next.key));
    }
  }
  return [leaving, arriving];
}

function becomeRequired({ properties }: TypePair): StoredProperty[] {
  const wereOptional = properties.kept.filter(([old]) => !isRequired(old.property));
  const candidates = [...properties.added, ...wereOptional.map(([, next]) => next)];
  return candidates.filter(({ property }) => isRequired(property));
}

/** Gives the default to records that lack a property which has become required. */
export function fillDefaults(context: PlanContext): Step[] {
  return context.changed.flatMap((pair) =>
    becomeRequired(pair).flatMap((stored): Step[] => {
      const { name, key, property } = stored;
      if (property.default === undefined) return [];
      const filling = {
        scopes: [scopeOf(context.after, pair.after)],
        property: name,
        key,
        slot: `${context.side}.default.${key}`,
        value: property.default,
        shape: shapeOf(stored),
      };
      const kinds = ['property_added', 'property_removed', 'cardinality_changed'] as const;
      const cause = context.causeOf(propertySubject(pair, stored), ...kinds);
      return [
        {
          cause,
          up: { kind: 'fillProperty', ...filling },
          down: { kind: 'unfillProperty', ...filling },
        },
      ];
    }),
  );
}

import type { Layout, TypeLayout } from '@/core/targets';
import type { Scope } from './operation';

/** The instances of exactly this type. */
export function scopeOf(layout: Layout, type: TypeLayout): Scope {
  const scope = scopeWithSubtypes(type);
  if (type.entity === 'edge') return scope;
  const except = childLabels(layout, type);
  return except.length > 0 ? { ...scope, except } : scope;
}

/** For a node type, its subtypes too. */
export function scopeWithSubtypes({ name, entity, label }: TypeLayout): Scope {
  return { type: name, entity, label };
}

/** A child that is stored as edges has no label, but its own children may be nodes again. */
function childLabels(layout: Layout, { type }: TypeLayout): string[] {
  return type.children.toSorted().flatMap((name) => {
    const child = layout.types.get(name)!;
    return child.entity === 'node' ? [child.label] : childLabels(layout, child);
  });
}

/** Where something waits while its old name and its new one are both in use. */
export function movingName(name: string): string {
  return `_moving_${name}`;
}

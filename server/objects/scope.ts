import { allTypes, findType, isA, isMany } from '@/core/model';
import type { BaseType, EffectiveProperty } from '@/core/model';
import { concreteLayouts, propertyOf, quoteName, selectDerived } from '@/core/targets';
import type { TypeLayout, ValueShape } from '@/core/targets';
import { closestName, didYouMean } from '@/core/text';
import { StudioError } from '@/server/platform';
import type { View } from './view';

/** A type or an interface, with all whose instances count as its own. */
export interface Scope {
  name: string;
  properties: ReadonlyMap<string, EffectiveProperty>;
  types: TypeLayout[];
  /** One for each label or edge type that has to be read. No record lies under two of them. */
  sources: TypeLayout[];
}

/** A property of the record `n`. */
export interface Column extends ValueShape {
  name: string;
  expression: string;
  derived: boolean;
}

/** A node bears the labels of all its ancestors, so the furthest one within the scope finds it. */
function sourceOf({ layout }: View, scope: string, type: TypeLayout): TypeLayout {
  if (type.entity === 'edge') return type;
  const ancestors = type.type.ancestors.map((name) => layout.types.get(name)!);
  return (
    ancestors.findLast((ancestor) => ancestor.entity === 'node' && isA(ancestor.type, scope)) ??
    type
  );
}

export function scopeOf(view: View, name: string): Scope {
  const { model } = view.layout;
  const properties = findType(model, name)?.properties ?? model.interfaces.get(name);
  if (!properties) {
    const known = [...allTypes(model).map((type) => type.name), ...model.interfaces.keys()];
    const message = `There is no type or interface \`${name}\`.${didYouMean(closestName(name, known))}`;
    throw new StudioError('NOT_FOUND', message);
  }
  const types = concreteLayouts(view.layout, name);
  const sources = [...new Set(types.map((type) => sourceOf(view, name, type)))];
  return { name, properties, types, sources };
}

/** Binds `n` to each record of a source, and `a` to the node that an edge leaves. */
export function patternOf(source: TypeLayout): string {
  const label = quoteName(source.label);
  return source.entity === 'node' ? `(n:${label})` : `(a)-[n:${label}]->()`;
}

export function isMaskedIn(view: View, scope: Scope, property?: string): boolean {
  return scope.types.some((type) => view.isMasked(type.name, property));
}

/** The base type of a property that the caller may filter, sort or add up by. */
export function requireProperty(
  view: View,
  scope: Scope,
  name: string,
): { base: BaseType; many: boolean } {
  const property = scope.properties.get(name);
  const base = property?.domain.base;
  if (!property || !base || property.abstract) {
    const others = [...scope.properties.keys()].filter((other) => other !== name);
    const message = `\`${scope.name}\` has no property \`${name}\` that holds values.${didYouMean(closestName(name, others))}`;
    throw new StudioError('BAD_REQUEST', message);
  }
  if (isMaskedIn(view, scope, name)) {
    const message = `\`${scope.name}.${name}\` is masked for you, so it cannot be searched, sorted or counted by. Ask an admin of the Space for clearance.`;
    throw new StudioError('FORBIDDEN', message);
  }
  return { base, many: isMany(property) };
}

export function columnOf(type: TypeLayout, name: string): Column {
  const stored = type.properties.get(name);
  if (stored) return { ...stored, expression: propertyOf('n', stored), derived: false };
  const property = type.type.properties.get(name);
  const derivation = property?.declaration.derived;
  return {
    name,
    base: property?.domain.base ?? 'string',
    many: property !== undefined && isMany(property),
    identifying: false,
    expression: derivation ? selectDerived('n', type, derivation) : 'null',
    derived: true,
  };
}

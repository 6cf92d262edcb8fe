import { EXACTLY_ONE, intersectCardinalities, OPTIONAL, UNBOUNDED } from './cardinality';
import { domainOfType, intersectDomains, literalValue, narrowDomain, OPEN_DOMAIN } from './domain';
import type { EffectiveProperty, EffectiveSharedProperty, Model } from './effective';
import { SENSITIVITIES } from './elements';
import type { Metadata, Property, SharedProperty } from './elements';
import type { Schema } from './schema';

/** Most lists of names in a large model are empty, and are this one. */
export const NO_NAMES = Object.freeze<string[]>([]) as string[];

/** The nearer declaration wins, but it can never make a value less sensitive. */
function overlayMetadata(far: Metadata | undefined, near: Metadata): Metadata {
  if (!far || far === near) return near;
  const stated = Object.entries(near).filter(([, value]) => value !== undefined);
  if (stated.length === 0) return far;
  const merged: Metadata = { ...far, ...Object.fromEntries(stated) };
  const sensitivity = SENSITIVITIES.findLast(
    (level) => level === far.sensitivity || level === near.sensitivity,
  );
  return sensitivity ? { ...merged, sensitivity } : merged;
}

export function resolveSharedProperty(
  schema: Schema,
  declaration: SharedProperty,
  parent: EffectiveSharedProperty | undefined,
): EffectiveSharedProperty {
  const inherited = parent?.domain ?? OPEN_DOMAIN;
  const domain = declaration.type
    ? intersectDomains(domainOfType(schema, declaration.type), inherited)
    : inherited;
  const sensitivity = parent?.metadata.sensitivity;
  return {
    name: declaration.name,
    declaration,
    ancestors: parent ? [parent.name, ...parent.ancestors] : NO_NAMES,
    domain: narrowDomain(domain, declaration.constraints),
    metadata: overlayMetadata(sensitivity && { sensitivity }, declaration.metadata),
  };
}

/** Resolves one declaration by itself, as if its owner inherited nothing. */
export function resolveProperty(
  model: Pick<Model, 'schema' | 'sharedProperties'>,
  declaration: Property,
  declaredOn: string,
): EffectiveProperty {
  const shared = declaration.shared ? model.sharedProperties.get(declaration.name) : undefined;
  const domain = narrowDomain(
    shared?.domain ?? domainOfType(model.schema, declaration.type),
    declaration.constraints,
  );
  const cardinality = declaration.cardinality ?? (declaration.ordered ? UNBOUNDED : OPTIONAL);
  return {
    name: declaration.name,
    declaration,
    declaredOn,
    shared: declaration.shared,
    abstract: shared?.declaration.abstract ?? false,
    domain,
    cardinality: declaration.key ? EXACTLY_ONE : cardinality,
    ordered: declaration.ordered ?? false,
    distinct: declaration.distinct ?? false,
    unique: Boolean(declaration.unique || declaration.key),
    default: literalValue(domain, declaration.default ?? shared?.declaration.default),
    metadata: overlayMetadata(shared?.metadata, declaration.metadata),
  };
}

/** A restated property keeps the constraints of what it restates, as in TypeDB. */
export function restateProperty(
  far: EffectiveProperty,
  near: EffectiveProperty,
): EffectiveProperty {
  if (far === near) return far;
  return {
    ...near,
    domain: intersectDomains(near.domain, far.domain),
    cardinality: intersectCardinalities(far.cardinality, near.cardinality),
    distinct: far.distinct || near.distinct,
    unique: far.unique || near.unique,
    default: near.default ?? far.default,
    metadata: overlayMetadata(far.metadata, near.metadata),
  };
}

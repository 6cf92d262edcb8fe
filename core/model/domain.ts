import type { Domain } from './effective';
import type { BaseType, Constraints, Literal, Ref } from './elements';
import type { Schema } from './schema';
import { baseTypeNamed, canonicalValue, compareValues } from './values';

export const OPEN_DOMAIN: Domain = { patterns: [] };

const plainDomains = new Map<BaseType, Domain>();

function plainDomain(base: BaseType): Domain {
  const domain = plainDomains.get(base) ?? { base, patterns: [] };
  plainDomains.set(base, domain);
  return domain;
}

/** The domain of a base type, value type or struct; open when the name is undefined. */
export function domainOfType(schema: Schema, type: Ref | undefined): Domain {
  if (!type) return OPEN_DOMAIN;
  const valueType = schema.elements.valueType.get(type.name);
  if (valueType) {
    const named = { base: baseTypeNamed(valueType.base.name), typeName: type.name, patterns: [] };
    return narrowDomain(named, valueType.constraints);
  }
  if (schema.elements.struct.has(type.name)) {
    return { base: 'json', typeName: type.name, patterns: [] };
  }
  const base = baseTypeNamed(type.name);
  return base ? plainDomain(base) : OPEN_DOMAIN;
}

/** A literal that does not fit is left out: validation reports it. */
export function literalValue(domain: Domain, literal: Literal | undefined): string | undefined {
  return literal && domain.base && canonicalValue(domain.base, literal.text);
}

export function narrowDomain(domain: Domain, constraints: Constraints): Domain {
  const { pattern, values, min, max } = constraints;
  if (!pattern && !values && !min && !max) return domain;
  return intersectDomains(domain, {
    patterns: pattern ? [pattern.text] : [],
    values: values && [...new Set(values.flatMap((value) => literalValue(domain, value) ?? []))],
    min: literalValue(domain, min),
    max: literalValue(domain, max),
  });
}

/** The type is `first`'s. Constraints of another base type cannot apply, and are left out. */
export function intersectDomains(first: Domain, second: Domain): Domain {
  if (first === second || second === OPEN_DOMAIN) return first;
  if (second.base && second.base !== first.base) return first;
  const tighter = (a: string | undefined, b: string | undefined, sign: number): typeof a => {
    if (a === undefined || b === undefined || !first.base) return a ?? b;
    return compareValues(first.base, a, b) * sign >= 0 ? a : b;
  };
  const admitted = first.values && new Set(first.values);
  return {
    base: first.base,
    typeName: first.typeName,
    patterns: [...new Set([...first.patterns, ...second.patterns])].sort(),
    values: second.values?.filter((value) => admitted?.has(value) ?? true) ?? first.values,
    min: tighter(first.min, second.min, 1),
    max: tighter(first.max, second.max, -1),
  };
}

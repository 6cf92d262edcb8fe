/** A property's rules in a few words each, for wherever one is shown. */
import { formatCardinality, isRequired } from '@/core/model';
import type { Domain, EffectiveProperty } from '@/core/model';

export function domainFacts({ values, min, max, patterns }: Domain): string[] {
  return [
    values && `one of ${values.join(', ')}`,
    min !== undefined && `at least ${min}`,
    max !== undefined && `at most ${max}`,
    ...patterns.map((pattern) => `matches ${pattern}`),
  ].filter((fact) => typeof fact === 'string');
}

export function propertyFacts(property: EffectiveProperty): string[] {
  const { min, max } = property.cardinality;
  const isCounted = min > 1 || (max !== null && max !== 1);
  return [
    isRequired(property) && 'required',
    isCounted && `${formatCardinality(property.cardinality)} values`,
    property.unique && 'unique',
    property.ordered && 'ordered',
    ...domainFacts(property.domain),
    property.default !== undefined && `default ${property.default}`,
    property.declaration.derived && 'derived',
  ].filter((fact) => typeof fact === 'string');
}

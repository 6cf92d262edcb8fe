import { compareValues } from '@/core/model';
import type { BaseType, Domain } from '@/core/model';
import type { Changes } from './changes';
import type { Comparison } from './comparison';
import type { Bounds, DomainFacts } from './edit';
import { missingFrom } from './json';
import type { Side } from './side';

export function domainFacts(side: Side, domain: Domain): DomainFacts {
  const { base, typeName, patterns, values, min, max } = domain;
  const names = (kind: 'struct' | 'objectType' | 'interface'): string | undefined =>
    typeName !== undefined && side.model.schema.elements[kind].has(typeName)
      ? side.element(kind, typeName)
      : undefined;
  return {
    base,
    struct: base === 'json' ? names('struct') : undefined,
    objectType: base ? undefined : (names('objectType') ?? names('interface')),
    patterns: patterns.length > 0 ? [...patterns] : undefined,
    values: values?.toSorted((a, b) => compareValues(base ?? 'string', a, b)),
    min,
    max,
  };
}

export function compareDomains(
  sides: Comparison,
  changes: Changes,
  old: Domain,
  next: Domain,
): void {
  if (old === next) return;
  const before = domainFacts(sides.before, old);
  const after = domainFacts(sides.after, next);
  if (
    before.base !== after.base ||
    before.struct !== after.struct ||
    before.objectType !== after.objectType
  ) {
    changes.add('value_type_changed', before, after);
    return;
  }
  changes.compareSets('pattern_changed', old.patterns, next.patterns);
  compareAllowedValues(changes, before.values ?? null, after.values ?? null);
  if (after.base) compareBounds(changes, after.base, before, after);
}

function compareAllowedValues(
  changes: Changes,
  before: string[] | null,
  after: string[] | null,
): void {
  const narrows = after && (!before || missingFrom(after, before).length > 0);
  changes.compare(narrows ? 'values_narrowed' : 'values_widened', before, after);
}

function compareBounds(changes: Changes, base: BaseType, old: Bounds, next: Bounds): void {
  if (old.min === next.min && old.max === next.max) return;
  const before: Bounds = {};
  const after: Bounds = {};
  let narrows = false;
  for (const [bound, inward] of [
    ['min', 1],
    ['max', -1],
  ] as const) {
    const from = old[bound];
    const to = next[bound];
    if (from === to) continue;
    let movement = to === undefined ? -1 : 1;
    if (from !== undefined && to !== undefined) movement = compareValues(base, to, from) * inward;
    if (movement === 0) continue;
    before[bound] = from;
    after[bound] = to;
    narrows ||= movement > 0;
  }
  changes.compare(narrows ? 'range_narrowed' : 'range_widened', before, after);
}

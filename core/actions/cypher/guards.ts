/** The conditions under which a write goes ahead, checked by the write itself. */
import { canonicalValue } from '@/core/model';
import type { BaseType, Criterion } from '@/core/model';
import { cypherLiteral, encodeItem, propertyOf, storageFault } from '@/core/targets';
import type { Layout, StoredProperty, TypeLayout } from '@/core/targets';
import { wantsValue } from '../criteria';
import type { Bound } from '../roles';
import { countLinks, findNode, idLabels } from './find';

const OPERATORS = { at_least: '>=', at_most: '<=', greater_than: '>', less_than: '<' };
const ORDERED_IN_STORE: BaseType[] = ['integer', 'double', 'date', 'datetime'];

/** Undefined where the store would not compare as the model does. */
function exactCondition(criterion: Criterion, property: StoredProperty): string | undefined {
  const { comparison, operands } = criterion;
  const { base, many, identifying } = property;
  const value = propertyOf('this', property);
  if (comparison === 'present') return `${value} IS ${wantsValue(criterion) ? 'NOT ' : ''}NULL`;
  if (many || base === 'datetime_tz' || (base === 'integer' && identifying)) return undefined;
  const literals: string[] = [];
  for (const operand of operands) {
    const text = 'constant' in operand ? canonicalValue(base, operand.constant.text) : undefined;
    if (text === undefined || storageFault({ identifying: false }, text)) return undefined;
    literals.push(cypherLiteral(encodeItem(property, text)));
  }
  if (comparison === 'in') return `${value} IN [${literals.join(', ')}]`;
  if (comparison === 'equals') return `${value} = ${literals[0]}`;
  if (comparison === 'not_equals') return `coalesce(${value} <> ${literals[0]}, true)`;
  const isOrdered = ORDERED_IN_STORE.includes(base);
  return isOrdered ? `${value} ${OPERATORS[comparison]} ${literals[0]}` : undefined;
}

/** A derived property rests on the stored ones that it is computed from. */
function storedBehind(type: TypeLayout, name: string): StoredProperty[] {
  const stored = type.properties.get(name);
  const inputs = type.type.properties.get(name)?.declaration.derived?.from ?? [];
  return stored ? [stored] : inputs.flatMap((input) => storedBehind(type, input.name));
}

/**
 * A criterion that Cypher cannot state exactly, such as the order of decimals, is judged before
 * the write, which then demands that the values are still those in `$judged`.
 */
export function criterionCondition(
  types: TypeLayout[],
  criterion: Criterion,
): { condition: string; judged: StoredProperty[] } {
  const { name } = criterion.property;
  const [exact, ...others] = new Set(
    types.map(({ properties }) => {
      const property = properties.get(name);
      return property && exactCondition(criterion, property);
    }),
  );
  if (exact && others.length === 0) return { condition: exact, judged: [] };
  const behind = types.flatMap((type) => storedBehind(type, name));
  const judged = [...new Map(behind.map((property) => [property.key, property])).values()];
  const conditions = judged.map(
    (property) =>
      `coalesce(${propertyOf('this', property)}, []) = coalesce(${propertyOf('$judged', property)}, [])`,
  );
  return { condition: conditions.join(' AND ') || 'true', judged };
}

/** Clauses that keep each `row`, a `Shift`, that takes its instance out of the bound. */
export function beyondBound(
  layout: Layout,
  { player, seats, cardinality: { min, max } }: Bound,
): string[] {
  const limits = [
    min > 0 && `(row.by < 0 AND links < ${min})`,
    max !== null && `(row.by > 0 AND links > ${max})`,
  ];
  return [
    ...findNode('n', idLabels(layout, [player]), 'row.id', ['row']),
    `WITH row, ${[...seats.map(countLinks), 'row.by'].join(' + ')} AS links`,
    `WHERE ${limits.filter(Boolean).join(' OR ')}`,
  ];
}

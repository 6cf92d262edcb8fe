import type { BaseType } from '@/core/model';
import { operatorsFor, takesValue } from '@/core/objects';
import type { Filter, Operator } from '@/core/objects';
import {
  cypherLiteral,
  encodeItem,
  identifierOwner,
  identifiersOf,
  quoteText,
  storageFault,
} from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import { StudioError } from '@/server/platform';
import { placeOf, seek } from './places';
import { columnOf, patternOf, requireProperty } from './scope';
import type { Column, Scope } from './scope';
import {
  compareItems,
  exactOrderKeys,
  itemsOf,
  listOf,
  readColumn,
  requireValue,
  selectColumn,
} from './values';
import { collect } from './view';
import type { View } from './view';

/** A filter whose values are canonical. */
interface Condition {
  property: string;
  operator: Operator;
  values: string[];
}

/** The store's numbers of the nodes that records are, or leave. FalkorDB hangs on one before 0. */
export type NodeRange = [from: number, before: number];

export interface Match {
  source: TypeLayout;
  clauses: string;
}

type Comparison = 'lt' | 'lte' | 'gt' | 'gte';

const SIGNS: Record<Comparison, string> = { lt: '<', lte: '<=', gt: '>', gte: '>=' };
const MIRRORED: Record<Comparison, Comparison> = { lt: 'gt', lte: 'gte', gt: 'lt', gte: 'lte' };

function conditionOf(view: View, scope: Scope, { property, operator, value }: Filter): Condition {
  const { base } = requireProperty(view, scope, property);
  const refuse = (message: string): never => {
    throw new StudioError('BAD_REQUEST', message);
  };
  if (!operatorsFor(base).includes(operator)) {
    refuse(`\`${operator}\` does not apply to \`${property}\`, whose type is ${base}.`);
  }
  const texts = takesValue(operator) ? itemsOf(value) : [];
  if (takesValue(operator) && operator !== 'in' && texts.length !== 1) {
    refuse(`The filter \`${operator}\` on \`${property}\` needs one value.`);
  }
  if (texts.some((text) => text.includes('\0'))) refuse('No value holds the NUL character.');
  const isPart = operator === 'contains' || operator === 'startsWith';
  return {
    property,
    operator,
    values: isPart ? texts : texts.map((text) => requireValue(property, base, text)),
  };
}

function exactComparison(item: string, operator: Comparison, bound: string): string {
  const { size, text } = exactOrderKeys(item);
  const isNegative = bound.startsWith('-');
  const boundSize = bound.split('.')[0]!.length * (isNegative ? -1 : 1);
  const byText = `${text} ${SIGNS[isNegative ? MIRRORED[operator] : operator]} ${cypherLiteral(bound)}`;
  return `(${size} ${SIGNS[operator][0]} ${boundSize} OR (${size} = ${boundSize} AND ${byText}))`;
}

/** The condition on one item of a stored value. */
function itemTest(column: Column, item: string, { operator, values }: Condition): string {
  const literal = (value: string): string => cypherLiteral(encodeItem(column, value));
  const [value = ''] = values;
  switch (operator) {
    case 'contains':
      return `toLower(${item}) CONTAINS toLower(${cypherLiteral(value)})`;
    case 'startsWith':
      return `toLower(${item}) STARTS WITH toLower(${cypherLiteral(value)})`;
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      if (column.base === 'integer' || column.base === 'decimal')
        return exactComparison(item, operator, value);
      // An index would order text in its own way, and is not asked for an expression.
      return `coalesce(${item}, null) ${SIGNS[operator]} ${literal(value)}`;
    default: {
      const storable = values.filter((text) => !storageFault(column, text)).map(literal);
      if (storable.length === 0) return 'false';
      return storable.length === 1
        ? `${item} = ${storable[0]}`
        : `${item} IN [${storable.join(', ')}]`;
    }
  }
}

function holds(base: BaseType, item: string, { operator, values }: Condition): boolean {
  const [value = ''] = values;
  switch (operator) {
    case 'present':
    case 'absent':
      return true;
    case 'contains':
      return item.toLowerCase().includes(value.toLowerCase());
    case 'startsWith':
      return item.toLowerCase().startsWith(value.toLowerCase());
    case 'lt':
      return compareItems(base, item, value) < 0;
    case 'lte':
      return compareItems(base, item, value) <= 0;
    case 'gt':
      return compareItems(base, item, value) > 0;
    case 'gte':
      return compareItems(base, item, value) >= 0;
    default:
      return values.some((other) => compareItems(base, item, other) === 0);
  }
}

/** The store can compare neither instants across time zones nor what a script returns. */
export function isComparedHere(column: Column): boolean {
  return column.derived || column.base === 'datetime_tz';
}

function storedTest(column: Column, condition: Condition): string {
  const { operator } = condition;
  if (!takesValue(operator))
    return `${column.expression} IS ${operator === 'present' ? 'NOT ' : ''}NULL`;
  const test = column.many
    ? `any(_item IN ${listOf(column)} WHERE ${itemTest(column, '_item', condition)})`
    : itemTest(column, column.expression, condition);
  return operator === 'ne' ? `NOT coalesce(${test}, false)` : test;
}

/** A key's index lies on the label of the furthest ancestor that has the key. */
function indexedPattern(
  { layout }: View,
  source: TypeLayout,
  conditions: Condition[],
): [pattern: string, ...tests: string[]] {
  const equal = conditions
    .filter(({ operator }) => operator === 'eq' || operator === 'in')
    .map(({ property }) => property);
  const identifier = identifiersOf(source).find((names) =>
    names.every((name) => equal.includes(name)),
  );
  const owner = identifier ? identifierOwner(layout, source, identifier) : source;
  return owner === source
    ? [patternOf(source)]
    : [patternOf(owner), `${quoteText(source.label)} IN labels(n)`];
}

/** Narrows `clauses` to the records that meet conditions which the store cannot judge. */
async function narrowHere(
  view: View,
  source: TypeLayout,
  clauses: string,
  conditions: Condition[],
): Promise<string> {
  const columns = conditions.map(({ property }) => columnOf(source, property));
  const rows = await collect<[number, number, ...unknown[]]>(
    view,
    clauses,
    `[${placeOf(source)}, ${columns.map(selectColumn).join(', ')}]`,
  );
  const kept = rows.filter(([, , ...selected]) =>
    conditions.every((condition, at) => {
      const column = columns[at]!;
      const isMet = itemsOf(readColumn(column, selected[at])).some((item) =>
        holds(column.base, item, condition),
      );
      return isMet !== (condition.operator === 'ne' || condition.operator === 'absent');
    }),
  );
  return seek(
    source,
    kept.map(([node, edge]) => ({ node, edge })),
  );
}

/** For each source, the clauses that bind `n` (see `patternOf`) to the records which pass every filter. */
export function matchAll(
  view: View,
  scope: Scope,
  filters: readonly Filter[] = [],
  nodes?: NodeRange,
): Promise<Match[]> {
  const conditions = filters.map((filter) => conditionOf(view, scope, filter));
  return Promise.all(
    scope.sources.map(async (source) => {
      const here = conditions.filter(({ property }) => isComparedHere(columnOf(source, property)));
      const there = conditions.filter((condition) => !here.includes(condition));
      const [pattern, ...tests] = indexedPattern(view, source, there);
      tests.push(
        ...there.map((condition) => storedTest(columnOf(source, condition.property), condition)),
      );
      const node = source.entity === 'node' ? 'id(n)' : 'id(a)';
      if (nodes) tests.unshift(`${node} >= ${nodes[0]} AND ${node} < ${nodes[1]}`);
      const clauses = `MATCH ${pattern}${tests.length > 0 ? ` WHERE ${tests.join(' AND ')}` : ''}`;
      return {
        source,
        clauses: here.length > 0 ? await narrowHere(view, source, clauses, here) : clauses,
      };
    }),
  );
}

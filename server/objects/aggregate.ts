import type { BaseType } from '@/core/model';
import { aggregatesFor, countOfTallies, exactMean, exactSum } from '@/core/objects';
import type { Aggregate, Filter, Metric, Tally } from '@/core/objects';
import { StudioError } from '@/server/platform';
import { matchAll } from './filters';
import type { Match } from './filters';
import { addTo } from './places';
import { columnOf, requireProperty, scopeOf } from './scope';
import { compareItems, itemsOf, listOf, readColumn, selectColumn } from './values';
import { collect } from './view';
import type { View } from './view';

export interface AggregateQuery {
  type: string;
  filters?: readonly Filter[];
  /** A record with many values counts in the group of each. */
  groupBy?: readonly string[];
  metrics?: readonly Metric[];
  /** The largest groups are kept. */
  limit: number;
}

export interface Group {
  /** For each of `groupBy`. Null gathers the records without a value. */
  key: (string | null)[];
  count: number;
  /** For each metric, as exact text. Null where no record has a value. */
  values: (string | null)[];
}

type Combination = [values: (string | null)[], count: number];

/** How often each combination of values occurs. The sums are made here, where they can be exact. */
async function combinations(
  view: View,
  { source, clauses }: Match,
  names: string[],
): Promise<Combination[]> {
  const columns = names.map((name) => columnOf(source, name));
  const spread = columns.map(
    (column, at) =>
      `UNWIND ${column.many ? `coalesce(${listOf(column)}, [null])` : `[${column.expression}]`} AS v${at}`,
  );
  const singles = columns.map((column, at) => ({ ...column, many: false, expression: `v${at}` }));
  const grouping = [...singles.map(({ expression }) => expression), 'count(id(n)) AS found'];
  const rows = await collect<[number, ...unknown[]]>(
    view,
    `${clauses} ${spread.join(' ')} WITH ${grouping.join(', ')}`,
    `[${['found', ...singles.map(selectColumn)].join(', ')}]`,
  );
  return rows.map(([count, ...selected]) => [
    singles.map((column, at) => itemsOf(readColumn(column, selected[at]))[0] ?? null),
    count,
  ]);
}

function reduce(aggregate: Aggregate, base: BaseType, tallies: Tally[]): string | null {
  if (aggregate === 'count') return String(countOfTallies(tallies));
  if (aggregate === 'distinct') return String(new Set(tallies.map(([value]) => value)).size);
  if (tallies.length === 0) return null;
  if (aggregate === 'min' || aggregate === 'max') {
    const sign = aggregate === 'min' ? -1 : 1;
    return tallies
      .map(([value]) => value)
      .reduce((best, value) => (compareItems(base, value, best) * sign > 0 ? value : best));
  }
  if (base !== 'double') return aggregate === 'sum' ? exactSum(tallies) : exactMean(tallies);
  const sum = tallies.reduce((total, [value, count]) => total + Number(value) * count, 0);
  return String(aggregate === 'sum' ? sum : sum / countOfTallies(tallies));
}

export async function aggregateObjects(
  view: View,
  { type, filters, groupBy = [], metrics = [], limit }: AggregateQuery,
): Promise<{ groups: Group[]; truncated: boolean }> {
  const scope = scopeOf(view, type);
  for (const name of groupBy) requireProperty(view, scope, name);
  const bases = metrics.map(({ aggregate, property }) => {
    const { base } = requireProperty(view, scope, property);
    if (aggregatesFor(base).includes(aggregate)) return base;
    throw new StudioError(
      'BAD_REQUEST',
      `\`${aggregate}\` does not apply to \`${property}\`, whose type is ${base}.`,
    );
  });
  const matches = await matchAll(view, scope, filters);
  const tally = async (...more: string[]): Promise<Combination[]> =>
    (
      await Promise.all(matches.map((match) => combinations(view, match, [...groupBy, ...more])))
    ).flat();

  const counts = new Map<string, number>(groupBy.length === 0 ? [['[]', 0]] : []);
  for (const [values, count] of await tally()) {
    const key = JSON.stringify(values);
    counts.set(key, (counts.get(key) ?? 0) + count);
  }
  const talliesOf = new Map<string, Map<string, Tally[]>>();
  for (const property of new Set(metrics.map((metric) => metric.property))) {
    const byGroup = new Map<string, Tally[]>();
    for (const [values, count] of await tally(property)) {
      const value = values.pop();
      if (typeof value === 'string') addTo(byGroup, JSON.stringify(values), [value, count]);
    }
    talliesOf.set(property, byGroup);
  }
  const largest = [...counts].sort(
    ([a, countA], [b, countB]) => countB - countA || compareItems('string', a, b),
  );
  const groups = largest.slice(0, limit).map(([key, count]) => ({
    key: JSON.parse(key) as Group['key'],
    count,
    values: metrics.map(({ aggregate, property }, at) =>
      reduce(aggregate, bases[at]!, talliesOf.get(property)!.get(key) ?? []),
    ),
  }));
  return { groups, truncated: largest.length > limit };
}

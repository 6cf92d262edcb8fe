import { admits, key, matchClause, narrow, SAMPLE_SIZE } from '@/core/plan';
import type { Check, Sample, Selection } from '@/core/plan';
import {
  cypherLiteral,
  decodeValue,
  encodeItem,
  mayHaveStorageFault,
  selectValue,
  storageFault,
} from '@/core/targets';
import { batchesOf, countOf } from './batches';
import type { Batching } from './batches';
import type { Findings } from './findings';

type ValuesCheck = Extract<Check, { kind: 'values' }>;

/** Base types whose stored values Cypher orders as the model does. */
const ORDERED_AS_STORED = ['integer', 'double', 'date', 'datetime', 'string'];

/** A condition that every offending item meets; exact when no other item does. */
function suspicion({ property, domain, distinct }: ValuesCheck): {
  condition?: string;
  exact: boolean;
} {
  const { patterns, values, min, max } = domain;
  const isBounded = min !== undefined || max !== undefined;
  const comparable =
    ORDERED_AS_STORED.includes(property.base) &&
    !(property.base === 'integer' && property.identifying);
  if (patterns.length > 0 || distinct || (isBounded && !comparable)) return { exact: false };
  const literal = (text: string): string => cypherLiteral(encodeItem(property, text));
  const conditions = [
    values && `NOT item IN [${values.map(literal).join(', ')}]`,
    min !== undefined && `item < ${literal(min)}`,
    max !== undefined && `item > ${literal(max)}`,
    property.identifying && mayHaveStorageFault('item'),
  ];
  return { condition: conditions.filter(Boolean).join(' OR '), exact: !property.identifying };
}

function isOutside({ property, domain, distinct }: ValuesCheck, stored: unknown): boolean {
  const items = [decodeValue(property, stored) ?? []].flat();
  if (distinct && new Set(items).size < items.length) return true;
  return items.some((item) => !admits(domain, item) || storageFault(property, item));
}

/** The records with a value outside the property's constraints. Patterns are matched here. */
export async function findOutside(
  batching: Batching,
  findings: Findings,
  check: ValuesCheck,
  records: Selection,
): Promise<{ count: number; samples: Sample[] }> {
  const { session } = batching.backend;
  const { property, scope } = check;
  const value = key(property.key);
  const { condition, exact } = suspicion(check);
  const suspects = narrow(
    records,
    `${value} IS NOT NULL`,
    ...(condition ? [`any(item IN [] + ${value} WHERE ${condition})`] : []),
  );
  if (exact) {
    const count = await countOf(session, suspects);
    return {
      count,
      samples: count > 0 ? await findings.sample(scope.type, suspects, [property]) : [],
    };
  }
  let count = 0;
  const samples: Sample[] = [];
  for await (const batch of batchesOf(batching, suspects)) {
    const [row] = await session.read<{ ids: number[]; values: unknown[] }>(
      `${matchClause(batch)} RETURN collect(id(n)) AS ids, collect(${selectValue(property, value)}) AS values`,
    );
    const ids = row?.ids.filter((_, at) => isOutside(check, row.values[at])) ?? [];
    count += ids.length;
    if (ids.length === 0 || samples.length >= SAMPLE_SIZE) continue;
    const first = narrow(batch, `id(n) IN [${ids.slice(0, SAMPLE_SIZE).join(', ')}]`);
    samples.push(...(await findings.sample(scope.type, first, [property])));
  }
  return { count, samples };
}

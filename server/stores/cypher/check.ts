import { countPhrase } from '@/core/diff';
import type { Cardinality } from '@/core/model';
import { key, matchClause, narrow, SAMPLE_SIZE, select } from '@/core/plan';
import type { Check, Sample, Selection, ViolationKind } from '@/core/plan';
import { countOf } from './batches';
import type { Batching } from './batches';
import { findOutside } from './check-values';
import { reportedKey } from './findings';
import type { Findings, Shown } from './findings';
import type { CypherSession, Row } from './session';

interface Result {
  kind: ViolationKind;
  predicate: string;
  count: number;
  samples: Sample[];
}

const IDENTIFIER_LIMITS = 'a unique value also cannot be empty, very long or padded with spaces';

function outOfBounds(count: string, { min, max }: Cardinality): string {
  return max === null ? `${count} < ${min}` : `(${count} < ${min} OR ${count} > ${max})`;
}

function boundsPredicate(counted: string, bounds: Cardinality): string {
  const fault = (bounds.min === 0 && 'many') || (bounds.max === null && 'few') || 'few or too many';
  return `would have too ${fault} ${counted} (allowed: ${countPhrase(bounds)})`;
}

/** Every record that shares its value counts, the first too. Samples come side by side. */
async function findDuplicates(
  session: CypherSession,
  findings: Findings,
  { scope, properties }: Extract<Check, { kind: 'unique' }>,
): Promise<Pick<Result, 'count' | 'samples'>> {
  const present = select(
    scope,
    ...properties.map((property) => `${key(property.key)} IS NOT NULL`),
  );
  const unwinding = properties.map(({ many, key: own }, at) =>
    many ? `UNWIND ${key(own)} AS v${at}` : '',
  );
  const values = properties.map(({ many, key: own }, at) =>
    many ? `v${at}` : `${key(own)} AS v${at}`,
  );
  const distinct = properties.some(({ many }) => many) ? 'DISTINCT ' : '';
  const sharing =
    `${matchClause(present)} ${unwinding.join(' ')} WITH ${values.join(', ')}, collect(${distinct}n) AS owners ` +
    'WHERE size(owners) > 1 UNWIND owners AS n WITH DISTINCT n';
  const [row] = await session.read<{ count: number }>(`${sharing} RETURN count(n) AS count`);
  if (!row?.count) return { count: 0, samples: [] };
  const rows = await session.read<{ stored: Row; labels: string[] }>(
    `${sharing} RETURN properties(n) AS stored, ${scope.entity === 'node' ? 'labels(n)' : '[]'} AS labels LIMIT ${SAMPLE_SIZE}`,
  );
  const samples = rows.map(({ stored, labels }) =>
    findings.sampleOf(findings.typeOf(labels) ?? scope.type, stored, properties),
  );
  return { count: row.count, samples };
}

async function examine(batching: Batching, findings: Findings, check: Check): Promise<Result> {
  const { session } = batching.backend;
  const records = select(check.scope);
  const find = async (
    offenders: Selection,
    shown?: Shown[],
  ): Promise<Pick<Result, 'count' | 'samples'>> => {
    const count = await countOf(session, offenders);
    return {
      count,
      samples: count > 0 ? await findings.sample(check.scope.type, offenders, shown) : [],
    };
  };
  switch (check.kind) {
    case 'noInstances':
      return {
        kind: 'abstract',
        predicate: 'would be of a type that is abstract',
        ...(await find(records)),
      };
    case 'valueCount': {
      const { property, bounds } = check;
      const value = key(property.key);
      const unreported = narrow(records, `${key(reportedKey(property.key))} IS NULL`);
      if (bounds.min === 1 && bounds.max === null) {
        return {
          kind: 'missing',
          predicate: `would have no ${property.name}`,
          ...(await find(narrow(unreported, `${value} IS NULL`))),
        };
      }
      const offenders = narrow(
        unreported,
        outOfBounds(`size([] + coalesce(${value}, []))`, bounds),
      );
      const predicate = boundsPredicate(`values of ${property.name}`, bounds);
      return { kind: 'cardinality', predicate, ...(await find(offenders, [property])) };
    }
    case 'values': {
      const { name, identifying } = check.property;
      const remark = identifying ? ` (${IDENTIFIER_LIMITS})` : '';
      const predicate = `would have a value of ${name} that is not allowed${remark}`;
      return {
        kind: 'outside',
        predicate,
        ...(await findOutside(batching, findings, check, records)),
      };
    }
    case 'unique': {
      const predicate = `would share their ${check.properties.map(({ name }) => name).join(' and ')} with another`;
      return { kind: 'duplicate', predicate, ...(await findDuplicates(session, findings, check)) };
    }
    case 'degree': {
      const predicate = boundsPredicate(check.counted, check.bounds);
      const test = (count: string): string => outOfBounds(count, check.bounds);
      const offenders = { ...records, degrees: [{ edges: check.edges, test }] };
      return { kind: 'cardinality', predicate, ...(await find(offenders)) };
    }
  }
}

export async function runCheck(
  batching: Batching,
  findings: Findings,
  check: Check,
): Promise<void> {
  const { cause, scope } = check;
  const total = await countOf(batching.backend.session, select(scope));
  if (total === 0) return;
  findings.add({ cause, type: scope.type, total, ...(await examine(batching, findings, check)) });
}

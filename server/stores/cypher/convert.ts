/** The conversions that Cypher cannot make exactly: values are read, converted here and written. */
import {
  archiveName,
  convertsInCypher,
  convertValue,
  isStoredAlike,
  key,
  labelList,
} from '@/core/plan';
import { matchClause, replacing, SAMPLE_SIZE, select } from '@/core/plan';
import type { Cause, OperationOf, Sample, Scope } from '@/core/plan';
import { decodeValue, encodeValue, selectValue } from '@/core/targets';
import type { CypherParameter, PropertyValue } from '@/core/targets';
import { StoreError } from '../errors';
import { batchesOf, countOf } from './batches';
import { reportedKey } from './findings';
import type { Execution } from './run';

type Convert = OperationOf<'convertProperty'>;

interface Candidate {
  /** The ids that find the record: a node's, or an edge's and its ends'. */
  at: number[];
  value: unknown;
  /** What the migration being undone had archived. */
  original: unknown;
}

type Outcome = 'unchanged' | 'restored' | 'failed' | { value: PropertyValue };

const same = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The original comes back unless the value has been written since; that is converted instead. */
function outcomeOf(operation: Convert, candidate: Candidate): Outcome {
  const { from, to, inverseMap } = operation;
  const value = decodeValue(from, candidate.value);
  const original = decodeValue(to, candidate.original);
  if (original !== undefined) {
    const asLeft = convertValue({ from: to, to: from, valueMap: inverseMap }, original);
    if (same(asLeft, value)) return 'restored';
  }
  if (value === undefined) return 'unchanged';
  const converted = convertValue(operation, value);
  if (converted === undefined) return 'failed';
  return isStoredAlike(from, to) && same(converted, value) ? 'unchanged' : { value: converted };
}

function seekRows(scope: Scope): string {
  const node = (name: string, at: number, kept: string): string =>
    `WITH ${kept}, row[${at}] AS at MATCH (${name}) WHERE id(${name}) = at`;
  if (scope.entity === 'node') return `UNWIND $rows AS row ${node('n', 1, 'row')}`;
  return (
    `UNWIND $rows AS row ${node('a', 2, 'row')} ${node('b', 3, 'row, a')} ` +
    `WITH row, a, b MATCH (a)-[n${labelList([scope.label])}]->(b) WHERE id(n) = row[1]`
  );
}

async function convertScope(
  execution: Execution,
  operation: Convert,
  cause: Cause,
  scope: Scope,
): Promise<void> {
  const { backend, migration, findings } = execution;
  const { from, to, slot, property } = operation;
  const value = key(operation.key);
  const archived = key(archiveName(migration.version, slot));
  const original =
    migration.undoes === undefined ? undefined : key(archiveName(migration.undoes, slot));
  const present = original
    ? `(${value} IS NOT NULL OR ${original} IS NOT NULL)`
    : `${value} IS NOT NULL`;
  const ids = scope.entity === 'node' ? '[id(n)]' : '[id(n), id(a), id(b)]';
  const write = async (rows: CypherParameter[], next: string, more = ''): Promise<void> => {
    if (rows.length === 0) return;
    const forget = original ? `, ${original} = null` : '';
    const set = `WITH n, ${value} AS old, ${next} AS next SET ${archived} = old, ${replacing(operation, value, 'next')}${forget}${more}`;
    await backend.session.write(`${seekRows(scope)} ${set}`, { rows });
  };

  let count = 0;
  const samples: Sample[] = [];
  for await (const batch of batchesOf(execution, select(scope, present, `${archived} IS NULL`))) {
    const candidates = await backend.session.read<Candidate>(
      `${matchClause(batch)} RETURN ${ids} AS at, ${selectValue(from, value)} AS value, ` +
        `${original ? selectValue(to, original) : 'null'} AS original`,
    );
    const rows: Record<'converted' | 'restored' | 'failed', CypherParameter[]> = {
      converted: [],
      restored: [],
      failed: [],
    };
    for (const candidate of candidates) {
      const outcome = outcomeOf(operation, candidate);
      if (typeof outcome === 'object')
        rows.converted.push([encodeValue(to, outcome.value), ...candidate.at]);
      else if (outcome !== 'unchanged') rows[outcome].push([null, ...candidate.at]);
    }
    if (rows.failed.length > 0 && !findings && !original) {
      throw new StoreError(
        'bad-value',
        `Some values of ${scope.type}.${property} cannot be converted to ${to.base} without loss.`,
      );
    }
    count += rows.failed.length;
    if (findings && rows.failed.length > 0 && samples.length < SAMPLE_SIZE) {
      const shown = [{ name: property, key: operation.key }];
      samples.push(
        ...(await findings.sample(scope.type, seekRows(scope), shown, { rows: rows.failed })),
      );
    }
    await write(rows.converted, 'row[0]');
    await write(rows.restored, original ?? 'null');
    await write(rows.failed, 'null', findings ? `, ${key(reportedKey(operation.key))} = true` : '');
  }
  const target = from.many && !to.many ? `a single ${to.base}` : to.base;
  const predicate = `would have ${property} values that cannot become ${target} without loss`;
  const total = findings ? await countOf(backend.session, select(scope)) : 0;
  findings?.add({
    cause,
    kind: 'not-convertible',
    type: scope.type,
    predicate,
    count,
    total,
    samples,
  });
}

/** A value that cannot be converted stops a release. In a rollback it is archived instead. */
export async function convertRest(
  execution: Execution,
  operation: Convert,
  cause: Cause,
): Promise<void> {
  if (execution.migration.undoes === undefined && convertsInCypher(operation)) return;
  for (const scope of operation.scopes) await convertScope(execution, operation, cause, scope);
}

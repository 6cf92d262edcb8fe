/** Writes a batch of rows: look up all that they touch, decide row by row, then write once. */
import type { Mapping } from '@/core/loading';
import { layoutOf } from '@/core/targets';
import type { TypeLayout } from '@/core/targets';
import { createRecords, updateRecords } from '@/server/graphs';
import type { DataGraph } from '@/server/graphs';
import { StoreError } from '@/server/stores';
import type { ReadRow } from './cells';
import { decider } from './decide';
import type { Change } from './decide';
import { identifierFor } from './identity';
import { KnownRecords } from './known-records';
import type { Draft, KnownRecord } from './known-records';
import { readLimits } from './limits';
import { findCasts } from './players';
import { orRejection, Rejection } from './rejection';

export type Outcome = Change | Rejection;

export interface WrittenBatch {
  /** One for each row. */
  outcomes: Outcome[];
  /** What was created or changed. */
  records: KnownRecord[];
}

type Input = ReadRow | Rejection;

const isAccepted = <Value>(value: Value | Rejection): value is Value =>
  !(value instanceof Rejection);

async function draftsOf(
  data: DataGraph,
  type: TypeLayout,
  mapping: Mapping,
  rows: Input[],
): Promise<(Draft[] | Rejection)[]> {
  const identify = identifierFor(type, mapping);
  const wanted = rows.filter(isAccepted).map(({ players }) => players);
  const castsOf = await findCasts(data, type, mapping, wanted);
  const drafts = ({ values, players: named }: ReadRow): Draft[] =>
    castsOf(named).map((players) => ({ values, players, identity: identify(values, players) }));
  return rows.map((row) => (isAccepted(row) ? orRejection(() => drafts(row)) : row));
}

async function store(data: DataGraph, type: TypeLayout, records: KnownRecord[]): Promise<void> {
  const updated = records.filter(({ change }) => change === 'updated');
  for (const own of new Set(updated.map((record) => record.type))) {
    await updateRecords(
      data,
      own.name,
      updated.filter((record) => record.type === own),
    );
  }
  await createRecords(
    data,
    type.name,
    records.filter(({ change }) => change === 'created'),
  );
}

async function decideAll(
  data: DataGraph,
  type: TypeLayout,
  mapping: Mapping,
  rows: Input[],
): Promise<WrittenBatch> {
  const { model } = data.snapshot;
  const drafts = await draftsOf(data, type, mapping, rows);
  const all = drafts.filter(isAccepted).flat();
  const known = new KnownRecords(type);
  const [limits] = await Promise.all([
    readLimits(
      data,
      type,
      all.flatMap(({ players }) => players),
    ),
    known.read(data, all),
  ]);
  const decide = decider({ schema: model.schema, type, mapping, known, limits });
  const outcomes = drafts.map((own): Outcome => {
    const changes = isAccepted(own) ? orRejection(() => own.map(decide)) : own;
    known.endRow(isAccepted(changes));
    if (!isAccepted(changes)) return changes;
    return changes.includes('created')
      ? 'created'
      : (changes.find((change) => change === 'updated') ?? 'unchanged');
  });
  const records = [...known.records.values()].filter(({ change }) => change);
  return { outcomes, records };
}

/**
 * The caller holds the graph's write lock. Where the store refuses a batch for a rule that was not
 * foreseen, halving it finds the row, so that the others are still written. `onWriting` is called
 * when this process has nothing more to do than wait for the store.
 */
export async function writeBatch(
  data: DataGraph,
  mapping: Mapping,
  rows: Input[],
  onWriting?: () => void,
): Promise<WrittenBatch> {
  const type = layoutOf(data.snapshot.model).types.get(mapping.type)!;
  try {
    const decided = await decideAll(data, type, mapping, rows);
    onWriting?.();
    await store(data, type, decided.records);
    return decided;
  } catch (error) {
    if (!(error instanceof StoreError) || !['constraint', 'bad-value'].includes(error.code))
      throw error;
    if (rows.length === 1) {
      return {
        outcomes: [new Rejection(undefined, `The store refused the row: ${error.message}`)],
        records: [],
      };
    }
    const middle = Math.ceil(rows.length / 2);
    const first = await writeBatch(data, mapping, rows.slice(0, middle));
    const second = await writeBatch(data, mapping, rows.slice(middle));
    return {
      outcomes: [...first.outcomes, ...second.outcomes],
      records: [...first.records, ...second.records],
    };
  }
}

/** Streams one file into a graph. The next batch is read and checked while the last is written. */
import { mappingFaults } from '@/core/loading';
import type { Mapping } from '@/core/loading';
import type { Model } from '@/core/model';
import type { Load } from '@/server/db';
import type { DataGraph } from '@/server/graphs';
import { StudioError } from '@/server/platform';
import type { Studio } from '@/server/platform';
import type { Row } from './read/rows';
import { openTable } from './read/table';
import type { Table } from './read/table';
import { appendRejects, rejectLine, rejectsPath } from './rejects';
import { uploadPath } from './uploads';
import { writeBatch } from './write/batch';
import type { WrittenBatch } from './write/batch';
import { rowReader } from './write/cells';
import type { ReadRow } from './write/cells';
import { Rejection } from './write/rejection';

const BATCH_ROWS = 4000;
/** Long rows make a batch shorter. */
const BATCH_LENGTH = 4 * 2 ** 20;

/** What a load keeps of its plan, to read the file the same way after a restart. */
export interface SavedPlan {
  mapping: Mapping;
  columns: string[];
  xsd?: string;
}

/** Where a load writes: the published data, or a dry run's copy of it. */
export interface Destination {
  model(): Promise<Model>;
  /** Runs `write` while nothing else writes there. */
  alone(write: (data: DataGraph) => Promise<WrittenBatch>): Promise<WrittenBatch>;
}

interface Batch {
  rows: Row[];
  checked: (ReadRow | Rejection)[];
  offset: number;
}

export function savedPlanOf(load: Load): SavedPlan {
  return load.mapping as unknown as SavedPlan;
}

function checkedReader(model: Model, mapping: Mapping): ReturnType<typeof rowReader> {
  const [fault] = mappingFaults(model, mapping);
  if (fault)
    throw new StudioError('CONFLICT', `The schema has changed since the load began. ${fault}`);
  return rowReader(model, mapping);
}

async function* batchesOf(
  table: Table,
  skipped: number,
  read: ReturnType<typeof rowReader>,
): AsyncGenerator<Batch> {
  let batch: Batch = { rows: [], checked: [], offset: 0 };
  let [toSkip, length] = [skipped, 0];
  for await (const piece of table.rows()) {
    for (const row of piece.rows.slice(toSkip)) {
      batch.rows.push(row);
      batch.checked.push(read(row));
    }
    toSkip = Math.max(0, toSkip - piece.rows.length);
    length += piece.length;
    batch.offset = piece.offset;
    if (batch.rows.length === 0 || (batch.rows.length < BATCH_ROWS && length < BATCH_LENGTH))
      continue;
    yield batch;
    [batch, length] = [{ rows: [], checked: [], offset: 0 }, 0];
  }
  if (batch.rows.length > 0) yield batch;
}

/**
 * A checkpoint follows each batch, so at most the batches after the last are written again after a
 * crash, which changes nothing. Resolves to false where the load was cancelled.
 */
export async function runLoad(
  studio: Studio,
  load: Load,
  destination: Destination,
): Promise<boolean> {
  const { mapping, columns, xsd } = savedPlanOf(load);
  const file = { path: uploadPath(studio, load.spaceId, load.uploadId), name: load.fileName, xsd };
  const table = await openTable(file, mapping.options, { type: mapping.type, names: columns });
  const model = await destination.model();
  const { created, updated, unchanged, rejected, rejectBytes, readBytes } = load;
  const progress = { created, updated, unchanged, rejected, rejectBytes, readBytes };

  function write({ rows, checked }: Batch, onWriting: () => void): Promise<WrittenBatch> {
    return destination.alone((data) => {
      const now = data.snapshot.model;
      const current = now === model ? checked : rows.map(checkedReader(now, mapping));
      return writeBatch(data, mapping, current, onWriting);
    });
  }

  async function checkpoint({ rows, offset }: Batch, { outcomes }: WrittenBatch): Promise<boolean> {
    const lines: string[] = [];
    outcomes.forEach((outcome, at) => {
      if (outcome instanceof Rejection) lines.push(rejectLine(columns, rows[at]!, outcome));
      else progress[outcome] += 1;
    });
    progress.rejected += lines.length;
    progress.readBytes = offset;
    progress.rejectBytes = await appendRejects(
      rejectsPath(studio, load),
      progress.rejectBytes,
      columns,
      lines,
    );
    const [saved] = await studio.db.load.updateManyAndReturn({
      where: { id: load.id },
      data: progress,
      select: { state: true },
    });
    return saved?.state === 'running';
  }

  const batches = batchesOf(
    table,
    created + updated + unchanged + rejected,
    checkedReader(model, mapping),
  );
  try {
    for (let next = await batches.next(); !next.done;) {
      studio.stopping.throwIfAborted();
      let following: ReturnType<typeof batches.next> | undefined;
      const written = await write(next.value, () => {
        following = batches.next();
        // Its failure is met below, once this batch is counted.
        following.catch(() => {});
      });
      if (!(await checkpoint(next.value, written))) return false;
      next = await (following ?? batches.next());
    }
    return true;
  } finally {
    await batches.return(undefined);
  }
}

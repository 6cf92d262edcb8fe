import { createReadStream, existsSync } from 'node:fs';
import { Readable } from 'node:stream';
import { columnRulesOf } from '@/core/loading';
import type { LoadOptions } from '@/core/loading';
import type { Load } from '@/server/db';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { requireGroup } from './control';
import { firstRejects, rejectsPath } from './rejects';
import type { Reject } from './rejects';
import { savedPlanOf } from './run';

const LISTED = 100;

type Counts = Pick<Load, 'created' | 'updated' | 'unchanged' | 'rejected'>;

export interface LoadSummary
  extends
    Counts,
    Pick<Load, 'id' | 'groupId' | 'type' | 'source' | 'fileName' | 'state' | 'error' | 'isDryRun'> {
  by: string;
  /** The rows that were not rejected. */
  loaded: number;
  /** From 0 to 1. */
  progress: number;
  createdAt: string;
  finishedAt: string | null;
}

export interface LoadDetails extends LoadSummary {
  isMine: boolean;
  /** Those given, and those that the file told. */
  options: LoadOptions;
  ignoredColumns: string[];
  /** The columns whose cells were split, and at what. */
  listColumns: { column: string; separator: string }[];
  /** The first few; only for whoever sent the file, and while they are kept. */
  rejects: Reject[];
}

function summaryOf(load: Load): LoadSummary {
  const { id, groupId, type, source, fileName, state, error, isDryRun } = load;
  const { created, updated, unchanged, rejected } = load;
  return {
    ...{ id, groupId, type, source, fileName, state, error, isDryRun },
    ...{ loaded: created + updated + unchanged, created, updated, unchanged, rejected },
    by: load.userEmail,
    progress: state === 'done' ? 1 : load.readBytes / Math.max(load.fileBytes, 1),
    createdAt: load.createdAt.toISOString(),
    finishedAt: load.finishedAt?.toISOString() ?? null,
  };
}

async function detailsOf({ studio, actor }: SpaceContext, load: Load): Promise<LoadDetails> {
  const { mapping, columns } = savedPlanOf(load);
  const rules = columnRulesOf(mapping);
  const isUsed = (name: string): boolean =>
    rules.some(
      ({ column }) =>
        column === name || column.startsWith(`${name}.`) || name.startsWith(`${column}.`),
    );
  const isMine = load.userId === actor.id;
  const summary = summaryOf(load);
  const isEmpty = load.state === 'done' && summary.loaded + load.rejected === 0;
  const file = rejectsPath(studio, load);
  const hasRejects = isMine && load.rejected > 0 && load.finishedAt !== null && existsSync(file);
  return {
    ...summary,
    isMine,
    options: mapping.options,
    ignoredColumns: isEmpty ? [] : columns.filter((name) => !isUsed(name)),
    listColumns: rules.flatMap(({ column, separator }) => (separator ? { column, separator } : [])),
    rejects: hasRejects ? await firstRejects(file, load.rejected) : [],
  };
}

export async function listLoads({ studio, space }: SpaceContext): Promise<LoadSummary[]> {
  const loads = await studio.db.load.findMany({
    where: { spaceId: space.id, isDryRun: false },
    orderBy: [{ createdAt: 'desc' }, { position: 'desc' }],
    take: LISTED,
  });
  return loads.map(summaryOf);
}

export async function describeGroup(
  context: SpaceContext,
  groupId: string,
): Promise<LoadDetails[]> {
  return Promise.all(
    (await requireGroup(context, groupId)).map((load) => detailsOf(context, load)),
  );
}

/** Rejected rows are not masked, so they go only to whoever sent them. */
export async function readRejects(
  { studio, actor, space }: SpaceContext,
  id: string,
): Promise<ReadableStream> {
  const load = await studio.db.load.findFirst({ where: { id, spaceId: space.id } });
  if (!load) throw new StudioError('NOT_FOUND', `\`${space.name}\` has no such load.`);
  if (load.userId !== actor.id)
    throw new StudioError('FORBIDDEN', 'Only whoever sent a file may read its rejected rows.');
  const file = rejectsPath(studio, load);
  if (load.rejectBytes === 0 || !existsSync(file)) {
    throw new StudioError(
      'NOT_FOUND',
      'This load has no rejected rows, or they are over 30 days old.',
    );
  }
  return Readable.toWeb(createReadStream(file, { end: load.rejectBytes - 1 })) as ReadableStream;
}

import { boundedQuery } from '@/core/objects';
import { recordAudit } from '@/server/audit';
import { ownMetaGraph, withData } from '@/server/graphs';
import { requireGraph, StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { StoreError } from '@/server/stores';
import type { QueryResult } from '@/server/stores';

const MOST_ROWS = 1000;
const MOST_CHARACTERS = 2_000_000;
const TIME_LIMIT_SECONDS = 10;

export interface ConsoleAnswer {
  columns: string[];
  /** Plain JSON. An integer that a number would round is text. */
  rows: unknown[][];
  truncated: boolean;
  milliseconds: number;
}

function asJson(_key: string, value: unknown): unknown {
  const isInexpressible =
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value));
  return isInexpressible ? String(value) : value;
}

function answerOf({ columns, rows, statistics }: QueryResult): ConsoleAnswer {
  const kept: unknown[][] = [];
  let room = MOST_CHARACTERS;
  for (const row of rows.slice(0, MOST_ROWS)) {
    const text = JSON.stringify(
      columns.map((column) => row[column]),
      asJson,
    );
    room -= text.length;
    if (room < 0) break;
    kept.push(JSON.parse(text) as unknown[]);
  }
  const milliseconds = statistics.get('Query internal execution time') ?? 0;
  return { columns, rows: kept, truncated: kept.length < rows.length, milliseconds };
}

function explain({ code, message }: StoreError): StudioError {
  if (code === 'unreachable') return new StudioError('SERVICE_UNAVAILABLE', message);
  if (code === 'timeout')
    return new StudioError(
      'BAD_REQUEST',
      `The query was stopped after ${TIME_LIMIT_SECONDS} seconds. Narrow it.`,
    );
  const isWrite = message.includes('read-only queries');
  return new StudioError(
    'BAD_REQUEST',
    isWrite ? 'The console only reads. Change data by an action or a load.' : message,
  );
}

async function run({ studio }: SpaceContext, graph: string, query: string): Promise<ConsoleAnswer> {
  const bounded = boundedQuery(query, MOST_ROWS + 1);
  if ('fault' in bounded) throw new StudioError('BAD_REQUEST', bounded.fault);
  try {
    return answerOf(
      await requireGraph(studio).read(
        graph,
        bounded.query,
        {},
        { timeoutMs: TIME_LIMIT_SECONDS * 1000 },
      ),
    );
  } catch (error) {
    throw error instanceof StoreError ? explain(error) : error;
  }
}

/** Its answers cannot be masked, so it is for callers with clearance, and is audited. */
export async function queryData(
  context: SpaceContext,
  branch: string | undefined,
  query: string,
): Promise<ConsoleAnswer> {
  const audit = { action: 'data.query', target: branch ?? 'main', details: { query } };
  await context.studio.transaction((tx) => recordAudit(tx, context, audit));
  return withData(context, branch, ({ graph }) => run(context, graph, query));
}

export async function queryMeta(context: SpaceContext, query: string): Promise<ConsoleAnswer> {
  return run(context, await ownMetaGraph(context), query);
}

/** The connections that the console can ask in TypeQL. */
export async function typedbNames({ studio, space }: SpaceContext): Promise<string[]> {
  const where = { spaceId: space.id, kind: 'typedb' };
  const rows = await studio.db.storeConnection.findMany({ where, orderBy: { name: 'asc' } });
  return rows.map(({ name }) => name);
}

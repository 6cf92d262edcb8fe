import { recordAudit } from '@/server/audit';
import { StudioError } from '@/server/platform';
import type { SpaceContext } from '@/server/platform';
import { connectionAddress } from '@/server/publish';
import { queryTypedb } from '@/server/stores';
import type { QueryAnswers } from '@/server/stores';
import { requireConnection } from './manage';
import { tellingCaller } from './using';

const LIMITS = { limit: 1000, timeoutMs: 30_000 };

/** Runs a read-only query on a TypeDB connection. Its answers cannot be masked. */
export async function queryStore(
  context: SpaceContext,
  name: string,
  query: string,
): Promise<QueryAnswers> {
  const { studio } = context;
  const row = await requireConnection(context, name);
  if (row.kind !== 'typedb')
    throw new StudioError('BAD_REQUEST', `${row.name} is not a TypeDB connection.`);
  const audit = { action: 'store.query', target: row.name, details: { query } };
  await studio.transaction((tx) => recordAudit(tx, context, audit));
  const ask = async (): Promise<QueryAnswers> =>
    queryTypedb(connectionAddress(studio, row), query, LIMITS);
  return tellingCaller(ask());
}

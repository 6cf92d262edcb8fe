import { TypedbClient } from './client';
import type { ConceptRow, DatabaseAddress } from './client';

export interface QueryAnswers {
  /** Plain JSON. An integer that a number would round is text. */
  answers: object[];
  /** There were more than the limit. */
  truncated: boolean;
}

/** A value as itself, an instance as its type and IID, and a type as its label. */
function plainRow({ data }: { data: ConceptRow }): object {
  return Object.fromEntries(
    Object.entries(data).map(([variable, concept]) => {
      const instance = concept?.iid && { type: concept.type?.label, iid: concept.iid };
      return [variable, concept?.value ?? instance ?? concept?.label ?? null];
    }),
  );
}

/** In a read transaction, so the server refuses any write. */
export async function queryTypedb(
  address: DatabaseAddress,
  query: string,
  { limit, timeoutMs }: { limit: number; timeoutMs: number },
): Promise<QueryAnswers> {
  const { answerType, answers, truncated } = await new TypedbClient(address).transaction(
    'read',
    (transaction) => transaction.page(query, limit),
    timeoutMs,
  );
  const plain =
    answerType === 'conceptRows' ? (answers as { data: ConceptRow }[]).map(plainRow) : answers;
  const text = JSON.stringify(plain, (_key, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  return { answers: JSON.parse(text) as object[], truncated };
}

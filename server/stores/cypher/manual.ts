import { key, select, splitStatements } from '@/core/plan';
import type { OperationOf } from '@/core/plan';
import { ID_KEY, layoutOf } from '@/core/targets';
import { messageOf, StoreError } from '../errors';
import { runUpdates } from './batches';
import { writePosition } from './ledger';
import type { Position } from './ledger';
import type { Execution } from './run';

/** Statements that cannot follow another clause, and so cannot share a query with their record. */
const STANDS_ALONE =
  /^(CYPHER\b|(CREATE|DROP)\s+(\w+\s+)?(INDEX|CONSTRAINT)\b)|\bUNION\b|\bIN\s+TRANSACTIONS\b/i;

/** FalkorDB's frame around a syntax error. It points into the whole query, not the author's part. */
const PLACE_IN_QUERY = /^errMsg: | line: \d+, column: \d+, offset: .*/gs;

/** Objects and links that the step has created get their ids. */
async function giveIds(execution: Execution, text: string): Promise<void> {
  const types = [execution.before, execution.after].flatMap((model) => [
    ...layoutOf(model).types.values(),
  ]);
  const updates = types
    .filter(({ label }) => text.includes(label))
    .map(({ name, entity, label }) => ({
      selection: select({ type: name, entity, label }, `${key(ID_KEY)} IS NULL`),
      action: `SET ${key(ID_KEY)} = randomUUID()`,
    }));
  await runUpdates(execution, updates);
}

export async function runManualStep(
  execution: Execution,
  operation: OperationOf<'manual'>,
  from: Position,
): Promise<void> {
  const { backend, migration } = execution;
  if (!operation.stores.includes(backend.kind)) return;
  for (const [index, text] of splitStatements(operation.text).entries()) {
    if (index < from.statement) continue;
    const alone = STANDS_ALONE.test(text);
    try {
      if (alone) await backend.session.write(text);
      const position = { step: from.step, statement: index + 1 };
      await writePosition(backend.session, migration.version, position, alone ? undefined : text);
    } catch (cause) {
      const code = cause instanceof StoreError ? cause.code : 'refused';
      const reason = messageOf(cause).replace(PLACE_IN_QUERY, '');
      throw new StoreError(code, `The step ${operation.name} failed: ${reason}`, { cause });
    }
  }
  await giveIds(execution, operation.text);
}

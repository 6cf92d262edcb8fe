import { describeRule } from '@/core/targets';
import type { CypherDialect, Script } from '@/core/targets';
import { describeOperation } from '../describe';
import type { Migration, Release } from '../migration';
import type { Operation } from '../operation';
import { convertsInCypher } from './conversion';
import { updateText } from './selection';
import { splitStatements } from './split';
import { updatesOf } from './updates';

function statementsOf(
  operation: Operation,
  migration: Migration,
  dialect: CypherDialect,
): string[] {
  switch (operation.kind) {
    case 'createRule':
    case 'dropRule': {
      if (operation.whenRestoring && migration.undoes === undefined) return [];
      const action = operation.kind === 'createRule' ? 'create' : 'drop';
      const text = dialect.ruleStatement(action, operation.rule);
      return text === undefined ? [] : [text];
    }
    case 'manual':
      return operation.stores.includes(dialect.kind) ? splitStatements(operation.text) : [];
    default:
      return updatesOf(operation, migration).map(updateText);
  }
}

function noteOn(operation: Operation, migration: Migration, dialect: CypherDialect): string[] {
  if (
    operation.kind === 'createRule' &&
    operation.rule.kind !== 'index' &&
    !operation.whenRestoring
  ) {
    const enforced = dialect.ruleStatement('create', operation.rule) !== undefined;
    return enforced
      ? []
      : [
          dialect.ruleNote?.(operation.rule) ??
            `This store cannot enforce the ${describeRule(operation.rule)}.`,
        ];
  }
  if (operation.kind !== 'convertProperty') return [];
  if (migration.undoes === undefined && convertsInCypher(operation)) return [];
  return [
    `${describeOperation(operation)}: Cypher cannot convert every value exactly. ` +
      'Publishing converts the rest; these statements alone leave them as they are.',
  ];
}

/** The statements of a release. Publishing runs those that change data in batches. */
export function cypherScript({ migration }: Release, dialect: CypherDialect): Script {
  return {
    statements: migration.steps.flatMap(({ cause, up }) =>
      statementsOf(up, migration, dialect).map((text) => ({
        text,
        summary: describeOperation(up),
        path: cause.path,
      })),
    ),
    notes: migration.steps.flatMap(({ up }) => noteOn(up, migration, dialect)),
  };
}

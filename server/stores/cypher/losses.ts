/** What a step takes away, counted just before it does. */
import { key, select, selectEdges } from '@/core/plan';
import type { Cause, DataOperation, Selection } from '@/core/plan';
import { countOf } from './batches';
import type { Findings, Shown } from './findings';
import type { CypherSession } from './session';

interface Loss {
  type: string;
  predicate: string;
  all: Selection;
  taken: Selection;
  shown?: Shown[];
}

function lossesOf(operation: DataOperation): Loss[] {
  const whole = 'would be archived';
  switch (operation.kind) {
    case 'archiveProperty':
      return operation.scopes.map((scope) => ({
        type: scope.type,
        predicate: `would have their ${operation.property} archived`,
        all: select(scope),
        taken: select(scope, `${key(operation.key)} IS NOT NULL`),
        shown: [{ name: operation.property, key: operation.key }],
      }));
    case 'archiveNodes': {
      const all = select(operation.scope);
      return [{ type: operation.scope.type, predicate: whole, all, taken: all }];
    }
    case 'archiveEdges': {
      const { type, edge, source, target } = operation;
      if (type === undefined) return [];
      if (!operation.role || !source) {
        return [
          { type, predicate: whole, all: selectEdges({ edge }), taken: selectEdges(operation) },
        ];
      }
      const edges = [{ edge, direction: 'out' as const, other: target }];
      const taken = {
        ...select(source),
        degrees: [{ edges, test: (count: string) => `${count} > 0` }],
      };
      return [
        { type, predicate: `would lose players as ${operation.role}`, all: select(source), taken },
      ];
    }
    default:
      return [];
  }
}

export async function reportLosses(
  session: CypherSession,
  findings: Findings,
  operation: DataOperation,
  cause: Cause,
): Promise<void> {
  for (const { type, predicate, all, taken, shown } of lossesOf(operation)) {
    const [total, count] = [await countOf(session, all), await countOf(session, taken)];
    const samples = count > 0 ? await findings.sample(type, taken, shown) : [];
    findings.add({ cause, kind: 'removed', type, predicate, count, total, samples });
  }
}

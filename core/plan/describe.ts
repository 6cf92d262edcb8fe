import { describeRule, isInternalName } from '@/core/targets';
import type { ValueShape } from '@/core/targets';
import type { Operation, OperationOf, PropertyTarget } from './operation';

function subject({ scopes, property }: PropertyTarget): string {
  return `${property} of ${scopes.map(({ type }) => type).join(', ')}`;
}

function shapeName({ base, many }: ValueShape): string {
  return many ? `a list of ${base}` : base;
}

function describeRelabel({ scope, add, remove }: OperationOf<'relabel'>): string {
  if (add.some(isInternalName)) return `Mark the ${scope.type} nodes`;
  if (remove.some(isInternalName)) return `Unmark the ${scope.type} nodes`;
  const changes = [
    ...add.map((label) => `add ${label}`),
    ...remove.map((label) => `remove ${label}`),
  ];
  return `Relabel the ${scope.type} nodes: ${changes.join(', ')}`;
}

export function describeOperation(operation: Operation): string {
  switch (operation.kind) {
    case 'createRule':
      return `Create the ${describeRule(operation.rule)}`;
    case 'dropRule':
      return `Drop the ${describeRule(operation.rule)}`;
    case 'moveProperty':
      return `Move ${subject(operation)} from ${operation.key} to ${operation.to}`;
    case 'archiveProperty':
      return `Archive ${subject(operation)}`;
    case 'restoreProperty':
      return `Restore ${subject(operation)}`;
    case 'fillProperty':
      return `Set ${subject(operation)} to ${operation.value} where it is missing`;
    case 'unfillProperty':
      return `Take back the default given to ${subject(operation)}`;
    case 'convertProperty': {
      const [from, to] = [shapeName(operation.from), shapeName(operation.to)];
      return from === to
        ? `Rewrite the values of ${subject(operation)}`
        : `Convert ${subject(operation)} from ${from} to ${to}`;
    }
    case 'relabel':
      return describeRelabel(operation);
    case 'archiveNodes':
      return `Archive the ${operation.scope.type} nodes`;
    case 'restoreNodes':
      return `Restore the ${operation.scope.type} nodes`;
    case 'moveEdges':
      return `Rewrite the ${operation.edge} edges as ${operation.to}${operation.reverse ? ', reversed' : ''}`;
    case 'archiveEdges':
      return `Archive ${operation.edge} edges`;
    case 'restoreEdges':
      return `Restore ${operation.edge} edges`;
    case 'edgesToNodes':
      return `Rewrite the ${operation.type} links as nodes`;
    case 'nodesToEdges':
      return `Rewrite the ${operation.type} links as edges`;
    case 'manual':
      return `Run the hand-written step ${operation.name}`;
  }
}

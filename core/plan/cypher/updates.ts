import { cypherLiteral, encodeValue } from '@/core/targets';
import type { Operation, OperationOf, Scope } from '../operation';
import { archiveName } from './archive';
import type { Run } from './archive';
import { conversionUpdates } from './conversion';
import { edgesToNodes, moveEdges, nodesToEdges, relabel, restoreEdges } from './link-forms';
import { key, select, selectEdges, selectLabel } from './selection';
import type { Update } from './selection';

export type DataOperation = Exclude<Operation, { kind: 'createRule' | 'dropRule' | 'manual' }>;

function moveValues(scopes: Scope[], from: string, to: string): Update[] {
  return scopes.map((scope) => ({
    selection: select(scope, `${key(from)} IS NOT NULL`),
    action: `SET ${key(to)} = ${key(from)}, ${key(from)} = null`,
  }));
}

/** Each filled record is marked, so that a rollback can tell it from one given that value since. */
function fill(operation: OperationOf<'fillProperty' | 'unfillProperty'>, run: Run): Update[] {
  const value = key(operation.key);
  const literal = cypherLiteral(encodeValue(operation.shape, operation.value));
  if (operation.kind === 'fillProperty') {
    const mark = key(archiveName(run.version, operation.slot));
    const action = `SET ${value} = ${literal}, ${mark} = true`;
    return operation.scopes.map((scope) => ({
      selection: select(scope, `${value} IS NULL`),
      action,
    }));
  }
  if (run.undoes === undefined) return [];
  const mark = key(archiveName(run.undoes, operation.slot));
  const action = `SET ${value} = CASE WHEN ${value} = ${literal} THEN null ELSE ${value} END, ${mark} = null`;
  return operation.scopes.map((scope) => ({
    selection: select(scope, `${mark} IS NOT NULL`),
    action,
  }));
}

/** The statements of a step, in order. One that restores has none unless a version is undone. */
export function updatesOf(operation: DataOperation, run: Run): Update[] {
  const own = (slot: string): string => archiveName(run.version, slot);
  const undone = (slot: string, restore: (name: string) => Update[]): Update[] =>
    run.undoes === undefined ? [] : restore(archiveName(run.undoes, slot));
  switch (operation.kind) {
    case 'moveProperty':
      return moveValues(operation.scopes, operation.key, operation.to);
    case 'archiveProperty':
      return moveValues(operation.scopes, operation.key, own(operation.slot));
    case 'restoreProperty':
      return undone(operation.slot, (name) => moveValues(operation.scopes, name, operation.key));
    case 'fillProperty':
    case 'unfillProperty':
      return fill(operation, run);
    case 'convertProperty':
      return conversionUpdates(operation, run);
    case 'relabel':
      return [relabel(select(operation.scope), operation.add, operation.remove)];
    case 'archiveNodes':
      return [relabel(select(operation.scope), [own(operation.slot)], operation.labels)];
    case 'restoreNodes':
      return undone(operation.slot, (name) => [
        relabel(selectLabel(name), operation.labels, [name]),
      ]);
    case 'moveEdges':
      return [moveEdges(selectEdges(operation), operation.to, operation.reverse)];
    case 'archiveEdges':
      return [moveEdges(selectEdges(operation), own(operation.slot))];
    case 'restoreEdges':
      return undone(operation.slot, (name) => [restoreEdges(name, operation.edge)]);
    case 'edgesToNodes':
      return edgesToNodes(operation, run);
    case 'nodesToEdges':
      return nodesToEdges(operation, run);
  }
}

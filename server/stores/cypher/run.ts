/** Runs a migration's steps, noting in the store where it stands so that it can go on from there. */
import { archiveUnfitLinks, describeOperation, isIdle, selectLabel, updatesOf } from '@/core/plan';
import type { Cause, DataOperation, OperationOf, Release, Step } from '@/core/plan';
import { StoreError } from '../errors';
import { isFinished } from '../history';
import type { RunOptions } from '../store';
import type { CypherBackend } from './backend';
import { countOf, runUpdates } from './batches';
import type { Batching } from './batches';
import { convertRest } from './convert';
import type { Findings } from './findings';
import { cypherLedger, readPosition, writePosition } from './ledger';
import type { Position } from './ledger';
import { reportLosses } from './losses';
import { runManualStep } from './manual';
import { ensureRules, ensureRulesOrWaive, removeRules } from './rules';

export interface Execution extends Release, Batching {
  /** Present in a rehearsal, which reports what would otherwise stop the migration. */
  findings?: Findings;
}

export interface RunSettings extends RunOptions {
  findings?: Findings;
  /** Work that follows the steps, for the share of progress. */
  furtherWork?: number;
}

/** Links that are still nodes after `nodesToEdges` have too few or too many players. */
async function settleUnfitLinks(
  execution: Execution,
  operation: OperationOf<'nodesToEdges'>,
  cause: Cause,
  total: number,
): Promise<void> {
  const { backend, migration, findings } = execution;
  const { type, label } = operation;
  const count = await countOf(backend.session, selectLabel(label));
  if (count === 0) return;
  const predicate = 'would not have exactly one player in each of the two roles';
  if (!findings && migration.undoes === undefined) {
    throw new StoreError('constraint', `${count} ${type} links ${predicate}.`);
  }
  const samples = (await findings?.sample(type, selectLabel(label))) ?? [];
  findings?.add({ cause, kind: 'cardinality', type, predicate, count, total, samples });
  await runUpdates(execution, archiveUnfitLinks(operation, migration));
}

async function runDataStep(
  execution: Execution,
  operation: DataOperation,
  cause: Cause,
): Promise<void> {
  const { backend, migration, findings } = execution;
  if (findings) await reportLosses(backend.session, findings, operation, cause);
  const links =
    operation.kind === 'nodesToEdges'
      ? await countOf(backend.session, selectLabel(operation.label))
      : 0;
  await runUpdates(execution, updatesOf(operation, migration));
  if (operation.kind === 'convertProperty') await convertRest(execution, operation, cause);
  if (operation.kind === 'nodesToEdges') await settleUnfitLinks(execution, operation, cause, links);
}

/** Consecutive rules go to the store together, which builds them side by side. */
async function runRuleSteps(execution: Execution, steps: Step[]): Promise<number> {
  const { backend, migration, findings } = execution;
  const kind = steps[0]?.up.kind;
  const end = steps.findIndex(({ up }) => up.kind !== kind);
  const group = end < 0 ? steps : steps.slice(0, end);
  const undoing = migration.undoes !== undefined;
  const rules = group.flatMap(({ up }) =>
    'rule' in up && (undoing || !up.whenRestoring) ? up.rule : [],
  );
  if (kind === 'dropRule') await removeRules(backend, rules);
  // A rehearsal's checks stand in for the constraints, and also say who breaks them.
  else if (!findings) await (undoing ? ensureRulesOrWaive : ensureRules)(backend, rules);
  return group.length;
}

/** The rollback of a half-applied version leaves out the steps which that version never reached. */
async function startOf(backend: CypherBackend, { migration }: Release): Promise<Position> {
  const { version, undoes, steps } = migration;
  const own = (await readPosition(backend.session, version)) ?? { step: 0, statement: 0 };
  if (undoes === undefined) return own;
  const entry = (await cypherLedger(backend.session).read()).find(
    (other) => other.version === undoes,
  );
  const undone = entry && !isFinished(entry) && (await readPosition(backend.session, undoes));
  if (!undone) return own;
  const cutOff = steps.length - 1 - undone.step;
  const kind = steps[cutOff]?.up.kind;
  let step = kind === 'manual' && undone.statement === 0 ? cutOff + 1 : cutOff;
  while (steps[cutOff]?.up && 'rule' in steps[cutOff].up && steps[step - 1]?.up.kind === kind)
    step -= 1;
  return step > own.step ? { step, statement: 0 } : own;
}

export async function runSteps(
  backend: CypherBackend,
  release: Release,
  settings: RunSettings,
): Promise<void> {
  const { migration } = release;
  const { steps, version } = migration;
  const total = steps.length + (settings.furtherWork ?? 0);
  let position = await startOf(backend, release);
  while (position.step < steps.length) {
    const { up, cause } = steps[position.step]!;
    const done = position.step;
    let furthest = 0;
    const tick = async (share: number): Promise<void> => {
      settings.signal?.throwIfAborted();
      furthest = Math.max(furthest, share);
      await settings.onProgress?.({ done: done + furthest, total, message: describeOperation(up) });
    };
    const execution: Execution = { ...release, backend, findings: settings.findings, tick };
    let taken = 1;
    if (!isIdle(up, migration)) {
      await writePosition(backend.session, version, position);
      await tick(0);
      if ('rule' in up) taken = await runRuleSteps(execution, steps.slice(done));
      else if (up.kind === 'manual') await runManualStep(execution, up, position);
      else await runDataStep(execution, up, cause);
    }
    position = { step: done + taken, statement: 0 };
  }
  await writePosition(backend.session, version, position);
}

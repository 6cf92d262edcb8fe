import { diffModels } from '@/core/diff';
import { planChecks, recordOperations } from '@/core/plan';
import type { Check, Release } from '@/core/plan';
import type { Rehearsal, RunOptions } from '../store';
import type { CypherBackend } from './backend';
import { runCheck } from './check';
import { Findings } from './findings';
import { runSteps } from './run';

const knownChecks = new WeakMap<Release, Check[]>();

function checksOf(release: Release): Check[] {
  const { before, after, migration } = release;
  if (!knownChecks.has(release)) {
    knownChecks.set(
      release,
      planChecks(release, diffModels(before, after, migration.renames).edits),
    );
  }
  return knownChecks.get(release)!;
}

/** Whether no record can be changed or found at fault, as when a type or an optional property is added. */
export function leavesRecordsAlone(release: Release): boolean {
  return recordOperations(release.migration).length === 0 && checksOf(release).length === 0;
}

/** Migrates the data and examines the result. The backend must be one whose changes are thrown away. */
export async function rehearseOn(
  backend: CypherBackend,
  release: Release,
  options: RunOptions = {},
): Promise<Rehearsal> {
  const start = performance.now();
  const { migration } = release;
  const checks = checksOf(release);
  const findings = new Findings(backend.session, release);
  await runSteps(backend, release, { ...options, findings, furtherWork: checks.length });
  const total = migration.steps.length + checks.length;
  for (const [index, check] of checks.entries()) {
    const tick = async (share: number): Promise<void> => {
      options.signal?.throwIfAborted();
      const done = migration.steps.length + index + share;
      await options.onProgress?.({ done, total, message: `Check ${check.cause.path}` });
    };
    await tick(0);
    await runCheck({ backend, tick }, findings, check);
  }
  return { violations: findings.violations(), durationMs: Math.round(performance.now() - start) };
}

import { diffModels } from '@/core/diff';
import { planChecks } from '@/core/plan';
import type { Release } from '@/core/plan';
import type { Rehearsal, RunOptions } from '../store';
import type { CypherBackend } from './backend';
import { runCheck } from './check';
import { Findings } from './findings';
import { runSteps } from './run';

/** Migrates the data and examines the result. The backend must be one whose changes are thrown away. */
export async function rehearseOn(
  backend: CypherBackend,
  release: Release,
  options: RunOptions = {},
): Promise<Rehearsal> {
  const start = performance.now();
  const { before, after, migration } = release;
  const checks = planChecks(release, diffModels(before, after, migration.renames).edits);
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

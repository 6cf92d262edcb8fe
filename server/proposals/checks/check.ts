import { locateDiagnostics } from '@/core/model';
import type { Diagnostic, SourceFile } from '@/core/model';
import type { CheckStatus } from '@/core/policy';
import type { SpaceContext } from '@/server/platform';
import type { Assessment } from '../assessment';
import type { Rehearsed } from '../rehearsals';

export const MOST_FINDINGS = 100;

export interface CheckFinding {
  message: string;
  file?: string;
  line?: number;
  /** The paths of a pair of duplicates that can be dismissed. */
  duplicate?: [string, string];
}

export interface CheckResult {
  status: CheckStatus;
  /** What was found, or why it was skipped. */
  summary: string;
  findings?: CheckFinding[];
}

export interface CheckSubject {
  context: SpaceContext;
  assessment: Assessment;
  rehearsed: Rehearsed;
}

export interface CheckDefinition {
  name: string;
  /** Skipped until the proposal merges into a valid schema. */
  needsSoundSchema?: boolean;
  run(subject: CheckSubject): CheckResult | Promise<CheckResult>;
}

export interface Check extends Required<CheckResult> {
  name: string;
}

export function findingsOf(diagnostics: Diagnostic[], files: SourceFile[]): CheckFinding[] {
  return locateDiagnostics(diagnostics.slice(0, MOST_FINDINGS), files).map(
    ({ message, file, line }) => ({ message, file, line }),
  );
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Remembers a result that follows from the commits alone, for as long as their assessment is kept. */
export function oncePerAssessment(run: CheckDefinition['run']): CheckDefinition['run'] {
  const results = new WeakMap<Assessment, CheckResult>();
  return async (subject) => {
    const result = results.get(subject.assessment) ?? (await run(subject));
    if (result.status !== 'error') results.set(subject.assessment, result);
    return result;
  };
}

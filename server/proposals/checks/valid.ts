import type { Diagnostic } from '@/core/model';
import type { Change } from '@/server/schemas';
import { counted, findingsOf, oncePerAssessment } from './check';
import type { CheckDefinition, CheckResult } from './check';

/** The warnings that say a function, a query or a consumer no longer fits the schema. */
const STRANDED = new Set(['unsatisfiable', 'undefined-name']);

function newlyStranded({ before, after }: Change): Diagnostic[] {
  const stranded = ({ code }: Diagnostic): boolean => STRANDED.has(code);
  const known = new Set(before.diagnostics.filter(stranded).map(({ message }) => message));
  return after.diagnostics.filter((one) => stranded(one) && !known.has(one.message));
}

function passed(change: Change): CheckResult {
  const stranded = newlyStranded(change);
  const remark =
    stranded.length > 0 ? `, but leaves ${counted(stranded.length, 'reference')} broken` : '';
  const findings = findingsOf(stranded, change.after.files);
  return { status: 'passed', summary: `The merged schema is valid${remark}.`, findings };
}

export const validCheck: CheckDefinition = {
  name: 'valid',
  run: oncePerAssessment(({ assessment: { change, conflicts } }) => {
    if (conflicts.length > 0) {
      const summary = `${counted(conflicts.length, 'conflict')} with main. Rebase the branch to resolve.`;
      return { status: 'failed', summary, findings: conflicts.map(({ message }) => ({ message })) };
    }
    const { after, diff } = change;
    const errors = [...after.diagnostics, ...diff.diagnostics].filter(
      ({ severity }) => severity === 'error',
    );
    if (errors.length === 0) return passed(change);
    const summary = `The schema has ${counted(errors.length, 'error')}.`;
    return { status: 'failed', summary, findings: findingsOf(errors, after.files) };
  }),
};

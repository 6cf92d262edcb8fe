import { counted, findingsOf } from './check';
import type { CheckDefinition } from './check';

export const validCheck: CheckDefinition = {
  name: 'valid',
  run({ assessment: { change, conflicts } }) {
    if (conflicts.length > 0) {
      const summary = `${counted(conflicts.length, 'conflict')} with main. Rebase the branch to resolve.`;
      return { status: 'failed', summary, findings: conflicts.map(({ message }) => ({ message })) };
    }
    const { after, diff } = change;
    const errors = [...after.diagnostics, ...diff.diagnostics].filter(
      ({ severity }) => severity === 'error',
    );
    if (errors.length === 0) return { status: 'passed', summary: 'The merged schema is valid.' };
    const summary = `The schema has ${counted(errors.length, 'error')}.`;
    return { status: 'failed', summary, findings: findingsOf(errors, after.files) };
  },
};

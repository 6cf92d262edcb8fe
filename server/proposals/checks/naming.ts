import { hasErrors } from '@/core/model';
import { counted, findingsOf, oncePerAssessment } from './check';
import type { CheckDefinition } from './check';

export const namingCheck: CheckDefinition = {
  name: 'naming',
  needsSoundSchema: true,
  run: oncePerAssessment(({ context, assessment }) => {
    const { before, after } = assessment.change;
    const found = context.studio.policy.naming({ before: before.schema, after: after.schema });
    const findings = findingsOf(found, after.files);
    if (hasErrors(found)) {
      return { status: 'failed', summary: "New names break the Space's naming rules.", findings };
    }
    const remarks = found.length > 0 ? `, with ${counted(found.length, 'remark')}` : '';
    return { status: 'passed', summary: `New names follow the rules${remarks}.`, findings };
  }),
};

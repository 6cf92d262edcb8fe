import { checkSpaceRules } from '@/server/policy';
import { oncePerAssessment } from './check';
import type { CheckDefinition } from './check';

export const rulesCheck: CheckDefinition = {
  name: 'rules',
  needsSoundSchema: true,
  run: oncePerAssessment(async ({ assessment: { change, changedFiles } }) => {
    const { status, summary, refusals } = await checkSpaceRules({
      main: change.before.files,
      proposed: change.after.files,
      changedFiles,
      classification: change.classification,
    });
    return {
      status: refusals.some(({ rule }) => rule === 'policy.error') ? 'error' : status,
      summary,
      findings: refusals.map(({ rule, message }) => ({ message: `${message} (\`${rule}\`)` })),
    };
  }),
};

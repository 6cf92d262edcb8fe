import { messageOf } from '@/server/platform';
import { MOST_FINDINGS } from './check';
import type { Check, CheckDefinition, CheckResult, CheckSubject } from './check';
import { classCheck } from './class';
import { consumersCheck } from './consumers';
import { duplicatesCheck } from './duplicates';
import { namingCheck } from './naming';
import { rulesCheck } from './rules';
import { driftCheck, rehearsalCheck, sizeCheck } from './stores';
import { validCheck } from './valid';

export type { Check } from './check';

const CHECKS: CheckDefinition[] = [
  validCheck,
  namingCheck,
  duplicatesCheck,
  classCheck,
  consumersCheck,
  rulesCheck,
  rehearsalCheck,
  driftCheck,
  sizeCheck,
];

async function resultOf(check: CheckDefinition, subject: CheckSubject): Promise<CheckResult> {
  if (check.needsSoundSchema && !subject.assessment.isSound) {
    return { status: 'skipped', summary: 'It needs a valid schema.' };
  }
  try {
    return await check.run(subject);
  } catch (err) {
    subject.context.studio.log.error({ err, check: check.name }, 'A check could not run');
    return { status: 'error', summary: messageOf(err) };
  }
}

export function runChecks(subject: CheckSubject): Promise<Check[]> {
  return Promise.all(
    CHECKS.map(async (check) => {
      const { status, summary, findings = [] } = await resultOf(check, subject);
      return { name: check.name, status, summary, findings: findings.slice(0, MOST_FINDINGS) };
    }),
  );
}

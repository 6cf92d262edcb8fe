import { nextVersion } from '@/core/release';
import { counted } from './check';
import type { CheckDefinition } from './check';

export const classCheck: CheckDefinition = {
  name: 'class',
  needsSoundSchema: true,
  run({ context, assessment }) {
    const { edits, bump } = assessment.change.classification;
    const unclassed = edits.find(({ rule }) => rule === 'policy.error');
    if (unclassed) return { status: 'error', summary: unclassed.reason };
    const breaking = edits.filter((edit) => edit.class === 'BREAKING').length;
    const version = nextVersion(context.space.version, bump);
    const summary = `${counted(edits.length, 'edit')}, ${breaking || 'none'} breaking. It becomes version ${version}.`;
    return { status: 'passed', summary };
  },
};

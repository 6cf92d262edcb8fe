import type { Tone } from '@/components/ui';
import type { Proposal } from '../types';

export interface Headline {
  tone: Tone;
  title: string;
  /** Who must do what, a sentence each. */
  steps: string[];
}

function stepsFor({ gate, checks, conflicts, missing, author }: Proposal): string[] {
  const named = (status: string): string[] =>
    checks.filter((check) => check.status === status).map(({ name }) => name);
  const failed = named('failed');
  const fixOf = (name: string): string => {
    if (name === 'drift')
      return 'A steward must adopt or repair what was changed in a store by hand.';
    if (name === 'rehearsal')
      return `${author.name} must fix the records that do not fit, or say what becomes of them.`;
    if (name === 'valid' && conflicts > 0)
      return `${author.name} must resolve the conflicts with main.`;
    return `${author.name} must fix what the ${name} check reports.`;
  };
  const others = gate.refusals.filter(({ rule }) =>
    ['gate.changes-requested', 'policy.error'].includes(rule),
  );
  const list = new Intl.ListFormat('en');
  return [
    ...failed.map(fixOf),
    ...(named('error').length > 0
      ? [`Checks that could not run block it: ${named('error').join(', ')}.`]
      : []),
    ...others.map(({ message }) => message),
    ...(missing.length > 0 ? [`It needs the approval of ${list.format(missing)}.`] : []),
  ];
}

/** The answer to "can this merge, and if not, who must do what". */
export function headlineOf(proposal: Proposal): Headline {
  const { state, gate, checks, version, nextVersion } = proposal;
  if (state === 'MERGED')
    return { tone: 'accent', title: `Merged as version ${version}`, steps: [] };
  if (state === 'REJECTED')
    return { tone: 'danger', title: 'Rejected', steps: ['Its author or a steward can reopen it.'] };
  if (state === 'CLOSED') return { tone: 'neutral', title: 'Closed without merging', steps: [] };
  if (state === 'DRAFT') {
    return {
      tone: 'neutral',
      title: 'This is a draft',
      steps: ['Nobody is asked to review it until it is marked as ready.'],
    };
  }
  if (gate.allowed) {
    return {
      tone: 'success',
      title: 'Ready to merge',
      steps: [`It will be published as version ${nextVersion}.`],
    };
  }
  const steps = stepsFor(proposal);
  if (steps.length === 0) return { tone: 'neutral', title: 'Waiting for the checks', steps };
  const isBlocked = checks.some(({ status }) => status === 'failed' || status === 'error');
  return {
    tone: isBlocked ? 'danger' : 'warning',
    title: isBlocked ? 'Cannot merge yet' : 'Waiting for review',
    steps,
  };
}

import { EditRefused } from '@/core/actions';
import type { Problem } from '@/core/actions';
import { StudioError } from '@/server/platform';
import type { ErrorCode } from '@/server/platform';

const CODES = {
  parameters: 'BAD_REQUEST',
  criteria: 'UNPROCESSABLE_CONTENT',
  rules: 'UNPROCESSABLE_CONTENT',
  constraints: 'UNPROCESSABLE_CONTENT',
  revert: 'CONFLICT',
} satisfies Record<string, ErrorCode>;

export type Stage = keyof typeof CODES;

const MOST_PROBLEMS = 20;

export function refusal(stage: Stage, all: Problem[]): StudioError {
  const distinct = new Map(all.map((problem) => [problem.message, problem]));
  const problems = [...distinct.values()].slice(0, MOST_PROBLEMS);
  const message = problems.map((problem) => problem.message).join(' ');
  return new StudioError(CODES[stage], message, { stage, problems });
}

export function refuseIfAny(stage: Stage, problems: Problem[]): void {
  if (problems.length > 0) throw refusal(stage, problems);
}

/** For `catch`. */
export function refusingAt(stage: Stage): (thrown: unknown) => never {
  return (thrown) => {
    throw thrown instanceof EditRefused ? refusal(stage, [{ message: thrown.message }]) : thrown;
  };
}

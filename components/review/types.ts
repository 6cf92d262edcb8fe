import type { ApiOutputs } from '@/components/api';

export type Proposal = ApiOutputs['proposals']['get'];
export type Edit = Proposal['edits'][number];
export type Violation = Proposal['violations'][number];
export type Thread = ApiOutputs['threads']['list'][number];
export type ProposalItem = ApiOutputs['proposals']['list'][number];

/** Names a proposal to the API. */
export interface Target {
  space: string;
  number: number;
}

export interface ProposalProps {
  target: Target;
  proposal: Proposal;
}

export function isOpen({ state }: Pick<Proposal, 'state'>): boolean {
  return state === 'IN_REVIEW' || state === 'APPROVED';
}

export { DismissDuplicateButton } from './dismiss-button';
export { ProposalEffect } from './proposal-effect';
export { ScoreBadge } from './score';

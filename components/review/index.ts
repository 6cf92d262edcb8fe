export { OpenProposalButton } from './open-proposal-button';

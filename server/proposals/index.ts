import { rehearsalJob } from './rehearsals';
import { reviewRequestJob } from './review-requests';

export {
  assessmentOf,
  listActivity,
  readChangedFiles,
  readChangeGraph,
  readEditSources,
  readPlan,
} from './details';
export { editProposal, moveProposal, MOVES } from './lifecycle';
export { listProposals, PROPOSAL_FILTERS, readInbox } from './list';
export type { ProposalItem } from './list';
export { mergeProposal } from './merge';
export { openProposal } from './open';
export { cancelRehearsal } from './rehearsals';
export { requestReviews } from './review-requests';
export { dismissReview, submitReview } from './reviews';
export { addComment, listThreads, resolveThread } from './threads';
export { recheckProposal, viewProposal } from './view';

export const PROPOSAL_JOBS = [rehearsalJob, reviewRequestJob];

export { findCandidates } from './candidates';
export { invokeAction } from './invoke';
export { listInvocations, readInvocation } from './log';
export { listActions, offerActions } from './offer';
export { deliverAllOutboxes, outboxJob } from './outbox';
export { revertInvocation } from './revert';
export { revealWebhookSecret } from './side-effects';

export { accessOf, authorize, CLEARANCE, enforce, readableSpaces } from './access';
export { enterSpace, spaceNameKey } from './enter-space';
export { describePolicy } from './describe-policy';
export { checkSpaceRules } from './space-rules';
export type { SpaceRulesInput, SpaceRulesResult } from './space-rules';
export { hasClearance, maskAt, maskFor } from './masking';
export type { IsMasked } from './masking';

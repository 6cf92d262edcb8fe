export { changeBetween } from './change';
export type { Change } from './change';
export { filesAt, requireSoundFiles, toBlobs } from './files';
export { branchNameKey, headOf, requireBranch, snapshotOf } from './heads';
export type { LiveBranch } from './heads';
export { placeFinder } from './places';
export type { Place } from './places';
export { PARSED_FILES, readFiles, READINGS_BUDGET, rememberCommit, snapshotAt } from './snapshots';
export type { Reading, Snapshot } from './snapshots';

export { withData } from './branch-data';
export { markStoresChanged, withLiveData } from './live-data';
export type { DataGraph } from './live-data';
export { dataLock, publishLock, writeLock } from './locks';
export { sandboxJob, settleAllSandboxes, settleSandbox } from './sandboxes';
export { searchClient } from './search';
export { createRecords, idLabel, updateRecords } from './write-records';
export type { NewRecord, RecordRef, RolePlayer } from './write-records';

export { withData } from './branch-data';
export { copyOfData } from './copies';
export { DATA_CHANGED, markStoresChanged } from './changes';
export { withLiveData } from './live-data';
export type { DataGraph } from './live-data';
export { dataLock, publishLock, writeLock } from './locks';
export { ownMetaGraph } from './own-meta';
export {
  isCopiedAhead,
  sandboxGraphName,
  sandboxJob,
  settleAllSandboxes,
  settleSandbox,
} from './sandboxes';
export { searchClient } from './search';
export { addPlayers, createRecords, idLabel, updateRecords } from './write-records';
export type { NewRecord, RecordRef, RolePlayer } from './write-records';

export { markStoresChanged, withLiveData } from './live-data';
export type { DataGraph } from './live-data';
export { dataLock, publishLock } from './locks';
export { sandboxJob, settleAllSandboxes, settleSandbox } from './sandboxes';
export { searchClient } from './search';

export { examineStores } from './examine';
export type { Finding, StoreReport } from './examine';
export { throttled } from './journal';
export {
  publishJob,
  publishSpace,
  queueMetaRefresh,
  republishAll,
  queuePublish,
  resumePublishing,
} from './publish';
export { firstRelease, makeRelease, planRelease } from './release';
export type { PreparedRelease } from './release';
export { AFTER_RELEASE, recordRelease, writeReleaseCommit } from './release-commit';
export { removeGraphs } from './remove';
export { previewRollback, rollBack } from './rollback';
export { readStatus } from './status';
export { compareVersions, describePlan, describeRelease } from './plan-view';
export type { PlanView } from './plan-view';
export { purgeArchive, readDrift, repairStore, retryPublish } from './upkeep';
export { violationsFor } from './violations';
export type { StoreViolation } from './violations';
export { connectionAddress, connectionTarget } from './outside-targets';
export { withStore } from './targets';
export { releaseFromNothing } from './stored-release';

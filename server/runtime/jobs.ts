import { deliverAllOutboxes, outboxJob } from '@/server/actions';
import { nightlyBackupJob, scheduleNightlyBackup } from '@/server/backup';
import { mirrorAllRefs } from '@/server/git';
import { sandboxJob, settleAllSandboxes } from '@/server/graphs';
import { HEALTH_JOBS, scheduleHealth } from '@/server/health';
import type { JobDefinition } from '@/server/jobs';
import { LOADING_JOBS } from '@/server/loading';
import { mirrorJob } from '@/server/mirrors';
import { NOTIFICATION_JOBS } from '@/server/notifications';
import type { Studio } from '@/server/platform';
import { PROPOSAL_JOBS } from '@/server/proposals';
import { publishJob, resumePublishing } from '@/server/publish';
import { followChanges, SEARCH_JOBS } from '@/server/search';
import { sdkPushJob } from '@/server/sdks';
import { removeSpaceJob } from '@/server/spaces';

export const JOBS: JobDefinition<never>[] = [
  ...HEALTH_JOBS,
  ...LOADING_JOBS,
  ...NOTIFICATION_JOBS,
  ...PROPOSAL_JOBS,
  ...SEARCH_JOBS,
  mirrorJob,
  nightlyBackupJob,
  outboxJob,
  publishJob,
  removeSpaceJob,
  sandboxJob,
  sdkPushJob,
];

/** What must be put right, or set going, before the first request. Run in order. */
export const START_UP_TASKS: ((studio: Studio) => Promise<void>)[] = [
  mirrorAllRefs,
  deliverAllOutboxes,
  followChanges,
  resumePublishing,
  scheduleHealth,
  scheduleNightlyBackup,
  settleAllSandboxes,
];

import { dispatchJob } from './dispatch';
import { mailJob } from './mail';
import { hookJob, singleWebhookJob } from './webhook-jobs';

export { allowedUrl, allowWebhookHost, listWebhookHosts, removeWebhookHost } from './hosts';
export { markRead, readInbox } from './inbox';
export { notify } from './notify';
export type { Notice } from './notify';
export { queueWebhook } from './webhook-jobs';
export { newWebhookSecret } from './webhook-request';
export { addWebhook, listWebhooks, pingWebhook, removeWebhook } from './webhooks';

export const NOTIFICATION_JOBS = [dispatchJob, mailJob, hookJob, singleWebhookJob];

export { ActionLog } from './action-log';
export { ObjectActions } from './object-actions';
export { ActionWebhookSecret } from './webhook-secret';

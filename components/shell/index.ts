export { NotificationsPage } from './notifications-page';
export { useCan, useStatus } from './session';
export { Shell } from './shell';
export { SpaceFrame } from './space-frame';

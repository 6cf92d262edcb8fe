export { effectOf } from './effect';
export { readHealthHistory, readOverview } from './history';
export { measureSpace } from './measure';
export { HEALTH_JOBS, measureNow, measureSoon, scheduleHealth } from './schedule';
export { readTypeHealth } from './types';
export { readHealth } from './view';

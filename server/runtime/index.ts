export { readConfig } from '@/server/platform';
export { startStudio } from './start';
export type { RunningStudio } from './start';

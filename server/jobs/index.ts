export { enqueue } from './queue';
export type { JobDefinition } from './queue';
export { startJobRunner } from './runner';
export type { JobRunner } from './runner';

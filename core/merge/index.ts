export { mergeFiles } from './merge-files';
export type * from './types';

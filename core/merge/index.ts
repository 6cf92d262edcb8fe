export { mergeApart } from './apart';
export { mergeFiles } from './merge-files';
export type * from './types';

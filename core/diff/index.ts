export { describeEdit } from './describe';
export { diffModels } from './diff';
export * from './edit';
export * from './result';

export { describeEdit } from './describe';
export { diffModels } from './diff';
export * from './edit';
export * from './result';
export { holderFinder } from './holders';
export { countPhrase } from './phrases';
export { typeOfVariable } from './walkers/actions';

export type * from './cypher/dialect';
export * from './cypher/quote';
export * from './layout/derived';
export * from './layout/layout';
export * from './layout/names';
export * from './layout/records';
export * from './layout/rules';
export * from './layout/values';
export * from './script';

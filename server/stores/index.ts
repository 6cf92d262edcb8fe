export type * from './cypher/session';
export { StoreError } from './errors';
export type { StoreErrorCode } from './errors';
export { connectFalkor, FalkorConnection } from './falkordb/connection';
export type { QueryOptions, QueryResult } from './falkordb/connection';
export { startEmbeddedFalkor } from './falkordb/embedded/start';
export type { EmbeddedFalkor, EmbeddedFalkorOptions } from './falkordb/embedded/start';
export type * from './store';
export type * from './cypher/backend';

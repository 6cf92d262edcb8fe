export type * from './generated/client';
export { openDatabase } from './open';
export type { Database, OpenDatabase, Tx } from './open';
export { isUniqueViolation, toJson } from './values';

export { openEmbeddedDatabase } from './embedded';
export type * from './generated/client';
export type { Database, OpenDatabase, Tx } from './open';
export { openPostgres, openSession } from './postgres';
export type { PostgresSession } from './postgres';
export {
  advanceSequences,
  appliedMigrations,
  emptyTables,
  insertRows,
  listTables,
  readRows,
} from './tables';
export type { Table } from './tables';
export { toJson } from './values';

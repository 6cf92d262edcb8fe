import type { Renames } from '@/core/diff';
import type { Model } from '@/core/model';
import type { Operation } from './operation';

/** The edit that a step or a violation comes from. */
export interface Cause {
  /** `customer` or `customer.email`. */
  path: string;
  fingerprint?: string;
}

export interface Step {
  cause: Cause;
  up: Operation;
  down: Operation;
}

/** The content of `migrations/<version>.yaml`. To undo it, the `down`s run from last to first. */
export interface Migration {
  version: string;
  /** The version that this one rolls back, and whose archive it restores. */
  undoes?: string;
  renames: Renames;
  steps: Step[];
}

/** All that a store needs to go from one version to the next. */
export interface Release {
  /** An empty model for a store's first release. */
  before: Model;
  after: Model;
  migration: Migration;
}

/** A restore has nothing to bring back outside a rollback. */
export function isIdle({ kind }: Operation, { undoes }: Migration): boolean {
  return kind.startsWith('restore') && undoes === undefined;
}

/** Its operations that can change a record. */
export function recordOperations(migration: Migration): Operation[] {
  return migration.steps
    .map(({ up }) => up)
    .filter((up) => !('rule' in up || isIdle(up, migration)));
}

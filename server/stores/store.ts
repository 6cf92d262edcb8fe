import type { Model, Schema } from '@/core/model';
import type { Release, Violation } from '@/core/plan';
import type { StoreKind } from '@/core/targets';

export interface Progress {
  done: number;
  total: number;
  message: string;
}

export interface RunOptions {
  /** Awaited between batches. */
  onProgress?: (progress: Progress) => void | Promise<void>;
  signal?: AbortSignal;
}

/** A version that has no entry is pending. `running` after a crash means: apply it again. */
export interface HistoryEntry {
  version: string;
  checksum: string;
  state: 'running' | 'applied' | 'failed' | 'rolled-back';
  /** ISO times. */
  startedAt: string;
  finishedAt?: string;
  error?: string;
  purged?: boolean;
}

export interface Rehearsal {
  violations: Violation[];
  durationMs: number;
  /** The estimated change, where the store can tell. */
  size?: { nodes: number; edges: number; graphBytes: number; indexBytes: number };
}

/** The change of the model that would make it agree with the store. */
export type Adoption = { type: string; property: string; set: 'unique' | 'required'; to: boolean };

export interface Drift {
  /** The same for the same difference, whichever model the store is compared with. */
  id: string;
  kind: 'missing' | 'unexpected' | 'changed';
  /** A type or `type.property`, or the store's own name for what the model lacks. */
  path: string;
  message: string;
  adoption?: Adoption;
  /** For what only TypeDB has: the TypeQL statement that would add it to the schema. */
  definition?: string;
}

export interface Inspection {
  schema: Schema;
  /** What was guessed, or could not be carried over. */
  notes: string[];
}

/** One Space's place in one store. Every failure is a `StoreError`. */
export interface Store {
  readonly kind: StoreKind;
  /** Throws unless the store answers and accepts the credentials. */
  ping(): Promise<void>;
  /** Oldest first. It is kept in the store itself. */
  history(): Promise<HistoryEntry[]>;
  /**
   * Does nothing if the version is applied, resumes it if it was cut off or failed, and refuses it
   * if its checksum has changed since it was applied. One at a time.
   */
  apply(release: Release, options?: RunOptions): Promise<void>;
  /** What `apply` would do to the records as they are now. Changes nothing. */
  rehearse?(release: Release, options?: RunOptions): Promise<Rehearsal>;
  /** Empty right after `apply` of the release that leads to `model`, and after `repair`. */
  drift(model: Model): Promise<Drift[]>;
  repair(model: Model): Promise<void>;
  /** The schema that the store really has, for a new Space to start from. */
  inspect?(): Promise<Inspection>;
  /** Deletes for good what a version archived. */
  purge(version: string): Promise<void>;
  close(): Promise<void>;
}

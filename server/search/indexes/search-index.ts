import type { RecordRef } from '@/server/graphs';
import type { Digests, SearchDocument } from '../documents';
import type { Vector } from '../embedding/embed';

export interface Put {
  document: SearchDocument;
  /** The index does not hold it yet. */
  isNew: boolean;
  /** Otherwise its vector goes, and it waits for a new one if it has a meaning. */
  keepsVector: boolean;
}

export interface TextQuery {
  /** All must be found. They are letters and digits alone. */
  terms: string[];
  asPrefixes: boolean;
  withSecrets: boolean;
  types: string[];
  limit: number;
}

export interface Near extends RecordRef {
  similarity: number;
}

/** One Space's objects, kept for finding. It only proposes: results are read from the data. */
export interface SearchIndex {
  /** Before writing. Throws while the store has no place for the published version's objects. */
  prepare(): Promise<void>;
  /** Makes what was written visible to the calls that search, list and count. */
  refresh(): Promise<void>;
  count(): Promise<number>;
  list(): AsyncIterable<RecordRef[]>;
  /** By id, of those that it holds. */
  digests(records: RecordRef[]): Promise<Map<string, Digests>>;
  put(puts: Put[]): Promise<void>;
  remove(records: RecordRef[]): Promise<void>;
  waitingForVectors(limit: number): Promise<RecordRef[]>;
  /** Changes nothing else of a document. */
  setVectors(vectors: (RecordRef & { vector: Vector })[]): Promise<void>;
  /** The best first. */
  match(query: TextQuery): Promise<RecordRef[]>;
  nearest(vector: Vector, types: string[], limit: number): Promise<Near[]>;
}

import type { SourceFile } from '@/core/model';

export type Side = 'ours' | 'theirs';

/** One side's version, or text of the resolver's own in place of the conflict's `draft`. */
export type Resolution = { take: Side } | { text: string };

export interface MergeInput {
  base: readonly SourceFile[];
  ours: readonly SourceFile[];
  theirs: readonly SourceFile[];
  /** By conflict id. One that matches no conflict is passed over. */
  resolutions?: Readonly<Record<string, Resolution>>;
}

/** How one version writes what is in conflict. */
export interface Excerpt {
  file: string;
  line: number;
  text: string;
}

export interface Conflict {
  /** The same for as long as the three versions of what is in conflict stay the same. */
  id: string;
  /** `invalid`: each side is sound, but together they break the schema. */
  kind: 'both-changed' | 'both-added' | 'removed-and-changed' | 'invalid';
  /** `customer`, `customer.email`, or the path of a file. */
  path: string;
  message: string;
  /** Null where that version has no such thing. */
  base: Excerpt | null;
  ours: Excerpt | null;
  theirs: Excerpt | null;
}

export interface MergeResult {
  /** Sorted by path. They never hold markers: where a conflict is open, they follow `ours`. */
  files: SourceFile[];
  conflicts: Conflict[];
}

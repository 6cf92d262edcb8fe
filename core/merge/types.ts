import type { SourceFile } from '@/core/model';

export type Side = 'ours' | 'theirs';

/**
 * `take` gives every clash to one side, but for the facets in `except`, which go to the other.
 * `text` stands in place of the conflict's `merged` text.
 */
export type Resolution = { take: Side; except?: string[] } | { text: string };

/** By conflict id. One that matches no conflict is passed over. */
export type Resolutions = Readonly<Record<string, Resolution>>;

export interface MergeInput {
  base: readonly SourceFile[];
  ours: readonly SourceFile[];
  theirs: readonly SourceFile[];
  resolutions?: Resolutions;
  /** Settles every conflict that `resolutions` does not. */
  take?: Side;
}

/** How one version writes what is in conflict. */
export interface Excerpt {
  file: string;
  line: number;
  text: string;
}

/** One facet on which the sides disagree, such as `age.max`. Null is "not set". */
export interface Clash {
  facet: string;
  base: string | null;
  ours: string | null;
  theirs: string | null;
}

/** All that stands in the way of merging one element, or one file that holds none. */
export interface Conflict {
  id: string;
  /** `invalid`: each side is sound, but together they break the schema. */
  kind: 'both-changed' | 'both-added' | 'removed-and-changed' | 'invalid';
  /** `customer`, `customer.email`, or the path of a file. */
  path: string;
  message: string;
  clashes: Clash[];
  /** Null where that version has no such thing. */
  base: Excerpt | null;
  ours: Excerpt | null;
  theirs: Excerpt | null;
  /** With both sides' changes as far as they agree, and the rest as resolved. Null where it goes. */
  merged: Excerpt | null;
  /** Why the resolution that was given does not settle it. */
  problem?: string;
}

export interface MergeResult {
  /** Sorted by path. They never hold markers: where a conflict is open, they follow `ours`. */
  files: SourceFile[];
  /** Those that are still open. */
  conflicts: Conflict[];
  /** Those that `resolutions` settled. */
  resolved: Conflict[];
}

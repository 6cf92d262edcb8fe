import type { DuplicatePair } from '@/core/duplicates';
import type { Model, SourceRange } from '@/core/model';
import type { Criterion } from './dimensions';
import type { Facts } from './facts';

export interface Subject {
  model: Model;
  duplicates: readonly DuplicatePair[];
  facts: Facts;
}

export interface Problem {
  /** The same from run to run, and unique within its criterion. */
  about: string;
  message: string;
  /** Where the schema can be edited to fix it. */
  range?: SourceRange;
  /** Stewards are alerted to it. */
  isSerious?: boolean;
  /** The paths of a pair that can be dismissed. */
  duplicate?: [string, string];
}

/** One thing that was looked at. Several may share one `problem`, which is then one finding. */
export interface Observation {
  criterion: Criterion;
  /** It counts for these elements and their Ontologies, and always for the Space. */
  elements: readonly string[];
  problem?: Problem;
}

const MOST_NAMED = 3;

/** "`a`, `b`, `c` and 4 more". */
export function named(names: readonly string[]): string {
  const shown = names.slice(0, MOST_NAMED).map((name) => `\`${name}\``);
  if (names.length > MOST_NAMED) shown.push(`${names.length - MOST_NAMED} more`);
  return new Intl.ListFormat('en-GB').format(shown);
}

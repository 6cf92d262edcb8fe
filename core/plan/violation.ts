import type { PropertyValue } from '@/core/targets';
import type { Cause } from './migration';

export type ViolationKind =
  'missing' | 'duplicate' | 'outside' | 'not-convertible' | 'cardinality' | 'abstract' | 'removed';

export const SAMPLE_SIZE = 5;

/**
 * A record's identifiers and offending values, unmasked. A type or property that the change renames
 * or removes may bear either name: mask a value if either model calls it sensitive.
 */
export interface Sample {
  id: string;
  type: string;
  properties: Record<string, PropertyValue>;
  /** Of a link, which seldom has a key of its own: some of what it joins. */
  players?: Sample[];
}

export interface Violation extends Cause {
  kind: ViolationKind;
  /** What a removal takes away is archived, and does not block. Nor does anything in a rollback. */
  blocking: boolean;
  /** Records at fault, and records examined. */
  count: number;
  total: number;
  /** Such as "312 of 10,000 customer records have no email." */
  message: string;
  samples: Sample[];
}

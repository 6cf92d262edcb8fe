import { diffModels } from '@/core/diff';
import type { Diff, Renames } from '@/core/diff';
import type { Classification } from '@/core/policy';
import type { Studio } from '@/server/platform';
import type { Reading } from './snapshots';

/** What differs between two readings, and how the policy classes it. */
export interface Change {
  before: Reading;
  after: Reading;
  diff: Diff;
  classification: Classification;
}

export function changeBetween(
  studio: Studio,
  before: Reading,
  after: Reading,
  renames?: Renames,
): Change {
  const diff = diffModels(before.model, after.model, renames);
  return { before, after, diff, classification: studio.policy.classify(diff.edits) };
}
